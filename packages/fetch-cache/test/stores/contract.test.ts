import { createClient as createClient6 } from 'redis-6'
import { createStorage, prefixStorage } from 'unstorage'
import { describe, expect, test } from 'vitest'
import { redisStore } from '../../src/redis.js'
import { unstorageStore } from '../../src/unstorage.js'
import { serve } from '../support/server.js'
import { cases, runCase } from './support/contract-cases.js'
import { folder } from './support/folder.js'
import { startRedis } from './support/redis-server.js'

const stores = {
  'unstorage on files': async () => unstorageStore(folder().storage()),
  'unstorage in memory, under a prefix': async () =>
    unstorageStore(prefixStorage(createStorage(), 'app')),
  Redis: async () => redisStore(await (await startRedis()).client()),
  'Redis through redis 6': async () =>
    redisStore(await (await startRedis()).client({}, createClient6)),
  'Redis over RESP3': async () => redisStore(await (await startRedis()).client({ RESP: 3 })),
}

describe.each(Object.keys(stores))('%s', { timeout: 120_000 }, (kind) => {
  test.each(Object.keys(cases))('%s', async (name) => {
    const server = await serve({})
    expect(await runCase(name, await stores[kind](), server.url)).toEqual(cases[name].expected)
  })
})
