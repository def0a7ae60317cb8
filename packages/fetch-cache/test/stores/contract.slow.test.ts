import { createClient as createClient6 } from 'redis-6'
import { redisStore } from '../../src/redis.js'
import { unstorageStore } from '../../src/unstorage.js'
import { testContract } from './support/contract.js'
import { folder } from './support/folder.js'
import { startRedis } from './support/redis-server.js'

testContract({
  'unstorage on files': async () => unstorageStore(folder().storage()),
  'Redis over RESP3': async () => redisStore(await (await startRedis()).client({ RESP: 3 })),
  'Redis through redis 6': async () =>
    redisStore(await (await startRedis()).client({}, createClient6)),
})
