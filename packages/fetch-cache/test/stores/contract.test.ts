import { createStorage, prefixStorage } from 'unstorage'
import { redisStore } from '../../src/redis.js'
import { unstorageStore } from '../../src/unstorage.js'
import { testContract } from './support/contract.js'
import { startRedis } from './support/redis-server.js'

testContract({
  'unstorage in memory, under a prefix': async () =>
    unstorageStore(prefixStorage(createStorage(), 'app')),
  Redis: async () => redisStore(await (await startRedis()).client()),
})
