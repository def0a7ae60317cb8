import { readdirSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createClient, createCluster } from 'redis'
import { expect, test } from 'vitest'
import { redisStore } from '../../src/redis.js'
import { control, serve } from '../support/server.js'
import { cacheOn, eventually, freshServer } from './support/caches.js'
import { createBench, entry } from './support/contract-cases.js'
import { clientOf, startProxy, startRedis } from './support/redis-server.js'
import { withShortWaits } from './support/waits.js'

const PREFIX = 'fetch-cache:default:'

const temporaryFiles = () => readdirSync(tmpdir()).filter((name) => name.startsWith('fetch-cache-'))

async function setUp(answer) {
  const server = await (answer ? serve(answer) : freshServer())
  const redis = await startRedis()
  const admin = await redis.client()
  const open = async (options) => cacheOn(redisStore(await redis.client(), options), server)
  return { server, redis, admin, open }
}

test('refuses what is not a client', () => {
  expect(() => redisStore('redis://127.0.0.1')).toThrow(/client must be .*createClient/)
  expect(() => redisStore(createCluster({ rootNodes: [] }))).toThrow(/client must be/)
  expect(() => redisStore(createClient(), { keepStaleMs: -1 })).toThrow(/keepStaleMs/)
})

test('a client that was never connected costs an error event and no request', async () => {
  const cache = cacheOn(redisStore(createClient()), await freshServer())
  expect(await cache.get('/a')).toBe('miss network 1')
  expect(cache.eventsOf('error')[0].error.message).toMatch(/is not connected/)
})

test('a stale entry stays to be revalidated, and every key has an end', async () => {
  const { open, admin } = await setUp(({ url }) =>
    control(url === '/a' ? 'max-age=0' : 'max-age=100, stale-if-error=900', { etag: '"x"' }),
  )
  const cache = await open({ keepStaleMs: 300_000 })
  await cache.get('/a')
  await cache.get('/b')
  expect(await (await open({ keepStaleMs: 300_000 })).get('/a')).toBe('revalidated store 1')
  const hundreds = async (match) =>
    Promise.all((await admin.keys(match)).map(async (k) => Math.round((await admin.ttl(k)) / 100)))
  expect((await hundreds(`${PREFIX}entry:*`)).sort((a, b) => a - b)).toEqual([3, 10])
  expect(await hundreds(`${PREFIX}[is]*`)).toEqual([10, 10, 10])
})

test('an entry expires in Redis, and its index members with it', async () => {
  const { redis, admin } = await setUp()
  const bench = createBench(redisStore(await redis.client(), { keepStaleMs: 0 }))
  const one = bench.connect()
  await one.put([entry('/stays')])
  const members = await admin.zRange(`${PREFIX}index`, 0, -1)
  await one.put([entry('/goes', { lifetimeMs: 50, tags: ['t'] })])
  await eventually(() => admin.zRange(`${PREFIX}index`, 0, -1)).toEqual(members)
  expect(await admin.keys(`${PREFIX}entry:*`)).toHaveLength(1)
  expect(await admin.hLen(`${PREFIX}indexed`)).toBe(1)
  await bench.close()
})

test('invalidation by tag or path reads only its matches, and never scans', async () => {
  const { redis, admin } = await setUp()
  const bench = createBench(redisStore(await redis.client()))
  const one = bench.connect()
  await one.put(Array.from({ length: 200 }, (_, at) => entry(`/${at}`, { tags: [`t${at}`] })))
  await admin.configResetStat()
  await one.change('invalidate', { tag: 't7' }, { path: ['/8'] })
  const stats = await admin.info('commandstats')
  expect(stats).not.toMatch(/cmdstat_(keys|.?scan)/)
  expect(stats).toMatch(/cmdstat_hmget:calls=4,/)
  await bench.close()
})

test.each(['index', 'indexed', 'state'])('no copy escapes when Redis evicts %s', async (key) => {
  const { open, admin } = await setUp()
  const cache = await open()
  await cache.get('/a')
  await admin.del(PREFIX + key)
  await cache.invalidate('/a')
  expect(await (await open()).get('/a')).toBe('miss network 2')
})

test('an invalidation holds when Redis is out of memory', async () => {
  const { open, admin } = await setUp()
  const cache = await open()
  await cache.get('/a')
  await admin.configSet('maxmemory', '1')
  expect(await cache.invalidate('/a')).toBe(1)
  expect(await (await open()).get('/a')).toBe('miss network 2')
  expect(await (await open()).get('/a')).toBe('miss network 3')
})

test('a change that is only logged holds, reaches the others, and is finished', async () => {
  const { open, redis, admin } = await setUp()
  const [cache, client] = [await open(), await redis.client()]
  await cache.get('/a')
  await cache.get('/b')
  const bench = createBench(redisStore(client))
  const change = { id: 'c', action: 'delete', selectors: [{}], cause: 'evict', pattern: '*' }
  const revise = () => client.destroy()
  const candidates = { ranges: [['/', '/b']], keys: [] }
  await expect(bench.connect().apply(change, { candidates, revise })).rejects.toThrow()
  await eventually(() => cache.eventsOf('evict').length).toBe(1)
  expect(await (await open()).get('/a')).toBe('miss network 3')
  const text = await admin.hGet(`${PREFIX}open`, '1')
  await admin.hSet(`${PREFIX}open`, '1', '0'.repeat(15) + text.slice(15))
  await eventually(() => admin.exists(`${PREFIX}open`)).toBe(0)
  expect([await cache.get('/a'), await cache.get('/b')]).toEqual(['hit store 3', 'miss network 4'])
  await bench.close()
})

test('a cache whose subscription was cut misses nothing', async () => {
  const { open, admin } = await setUp()
  const [one, other] = [await open(), await open()]
  await other.get('/a')
  await admin.sendCommand(['CLIENT', 'KILL', 'TYPE', 'pubsub'])
  await one.invalidate('/a')
  await eventually(() => other.eventsOf('invalidate').length).toBe(1)
  expect(await other.get('/a')).toBe('miss network 2')
  await eventually(async () => (await admin.pubSubNumSub(`${PREFIX}0`))[`${PREFIX}0`]).toBe(2)
})

test('a write that the client had queued is not replayed over an invalidation', async () => {
  const { redis, admin, server, open } = await setUp()
  const proxy = await startProxy(redis.port)
  const client = await clientOf(proxy.url)
  const bench = createBench(redisStore(client))
  const one = bench.connect()
  const { revision } = await one.log(undefined)
  // The first is in the client's queue when the connection fails, and the second comes after.
  const write = (path) => one.write({ entries: [entry(path)], uses: [], revision })
  const sendCommand = client.sendCommand.bind(client)
  const writes = []
  client.once('error', () => writes.push(write('/b')))
  client.sendCommand = (command, options) => {
    if (command[5] !== 'write') return sendCommand(command, options)
    return new Promise((resolve) =>
      client.once('error', () => resolve(sendCommand(command, options))),
    )
  }
  writes.push(write('/a'))
  await new Promise(setImmediate)
  proxy.cut()
  await expect(writes[0]).rejects.toThrow()
  await expect(writes[1]).rejects.toThrow(/lost its connection/)
  await cacheOn(redisStore(admin), server).invalidate('*')
  proxy.mend()
  await eventually(() => client.isReady).toBe(true)
  await client.ping()
  expect(await (await open()).entries()).toEqual([])
  await bench.close()
})

test('what was fetched and invalidated during an outage does not come back', async () => {
  const { redis, server, open } = await setUp()
  const proxy = await startProxy(redis.port)
  const client = await clientOf(proxy.url)
  const [cut, other] = [cacheOn(redisStore(client), server), await open()]
  await other.get('/a')
  proxy.cut()
  await eventually(() => client.isReady).toBe(false)
  expect(await cut.get('/b')).toBe('miss network 2')
  await cut.evict(['/a', '/b'])
  proxy.mend()
  await eventually(() => other.eventsOf('evict').length).toBe(1)
  expect([await other.get('/a'), await other.get('/b')]).toEqual([
    'miss network 3',
    'miss network 4',
  ])
})

test('databases of one server do not hear each other', async () => {
  const { redis, server, open } = await setUp()
  const apart = cacheOn(redisStore(await redis.client({ database: 1 })), server)
  const [one, other] = [await open(), await open()]
  await apart.get('/a')
  await other.entries()
  await one.clear()
  await eventually(() => other.eventsOf('evict').length).toBe(1)
  expect(await apart.get('/a')).toBe('hit memory 1')
})

test('a change that is late is logged once, and touches only what it selects', async () => {
  const { redis, admin, open } = await setUp()
  const cache = await open()
  await cache.get('/a')
  await cache.get('/b')
  redis.pause()
  await withShortWaits(() => cache.invalidate('/a'))
  redis.resume()
  await eventually(temporaryFiles).toEqual([])
  const next = await open()
  expect([await next.get('/a'), await next.get('/b')]).toEqual(['miss network 3', 'hit store 2'])
  expect(await admin.hGet(`${PREFIX}state`, 'revision')).toBe('1')
})

test.each([
  ['are too many to list', () => {}, 'x'.repeat(2 ** 20)],
  ['are listed in a damaged file', (file) => writeFileSync(file, '{"id":'), '/other'],
])('when late changes %s, every entry is invalidated and kept', async (_, damage, path) => {
  const { redis, open } = await setUp()
  const first = await open()
  await first.get('/a')
  await first.close()
  const bench = createBench(redisStore(createClient({ url: redis.url })))
  const change = { id: 'c', action: 'delete', selectors: [{ path: [path] }] }
  bench.connect().send({ type: 'change', change, touched: [] })
  await eventually(temporaryFiles).not.toEqual([])
  await bench.close()
  damage(join(tmpdir(), temporaryFiles()[0]))
  expect(await (await open()).entries()).toMatchObject([{ invalidated: true }])
  expect(temporaryFiles()).toEqual([])
})

test('a burst of changes that are late takes a few records, and touches nothing else', async () => {
  const { redis, admin, open } = await setUp()
  const cache = await open()
  await cache.get('/599')
  await cache.get('/kept')
  redis.pause()
  const paths = Array.from({ length: 600 }, (_, at) => `/${at}`)
  await withShortWaits(() => Promise.all(paths.map((path) => cache.invalidate(path))))
  redis.resume()
  await cache.close()
  const next = await open()
  expect([await next.get('/599'), await next.get('/kept')]).toEqual([
    'miss network 3',
    'hit store 2',
  ])
  expect(Number(await admin.hGet(`${PREFIX}state`, 'revision'))).toBeLessThan(10)
})

test('a Redis that is full costs one error event, and still answers and invalidates', async () => {
  const { open, admin } = await setUp()
  await (await open()).get('/stored')
  const cache = await open()
  await admin.configSet({ maxmemory: '1', 'maxmemory-policy': 'noeviction' })
  for (let at = 0; at < 30; at++) {
    expect(await cache.get(`/${at}`)).toBe(`miss network ${at + 2}`)
    expect(await cache.get('/stored')).toMatch(/^hit/)
    await cache.invalidate(`/${at}`)
    await cache.entries()
  }
  expect(cache.eventsOf('error').map(({ error }) => String(error))).toEqual([
    expect.stringMatching(/OOM/),
  ])
  expect([cache.state().storage, cache.eventsOf('recover')]).toEqual(['failing', []])
  await admin.configSet('maxmemory', '0')
  await cache.get('/after')
  await eventually(() => cache.eventsOf('recover').length).toBe(1)
  expect(await (await open()).get('/after')).toBe('hit store 32')
})
