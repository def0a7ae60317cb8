import { describe, expect, test } from 'vitest'
import { redisStore } from '../../src/redis.js'
import { startRedis } from '../stores/support/redis-server.js'
import { serve } from '../support/server.js'
import { folder, setUp } from './set-up.js'
import { CASES, runCase } from './standard-cases.js'
import { answer } from './standard-server.js'

describe.each([
  ['in memory', () => null],
  ['on files', async () => (await folder())()],
  ['on Redis', async () => redisStore(await (await startRedis()).client())],
])('%s', (_, store) => {
  test.each(Object.keys(CASES))('%s', async (name) => {
    const { url } = await serve(answer)
    const { caches } = setUp({ store: await store() })
    expect(await runCase(name, caches, url)).toStrictEqual(CASES[name][1])
  })
})
