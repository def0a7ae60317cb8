import { expect, onTestFinished, test, vi } from 'vitest'
import { redisStore } from '../../src/redis.js'
import { eventually } from '../stores/support/caches.js'
import { startRedis } from '../stores/support/redis-server.js'
import { withShortWaits } from '../stores/support/waits.js'
import { gate } from '../support/server.js'
import { asking, folder, paths, reply, setUp, text } from './set-up.js'

async function redis() {
  const client = await (await startRedis()).client()
  return () => redisStore(client)
}

const onEachStore = test.each([
  ['files', folder],
  ['Redis', redis],
])

onEachStore('names, empty caches and the order of keys survive on %s', async (_, place) => {
  const store = await place()
  const before = setUp({ store: store() }).caches
  for (const name of ['z', 'gone', 'empty', 'a']) await before.open(name)
  await (await before.open('gone')).put('/gone', reply('a'))
  await before.delete('gone')
  const cache = await before.open('z')
  for (const path of ['/c', '/a', '/b', '/c'])
    await cache.put(asking(path, { 'x-a': '1' }), reply(path))
  await before.cache.close()

  const { caches } = setUp({ store: store() })
  await caches.open('new')
  const reopened = await caches.open('z')
  await reopened.put('/0', reply('a'))
  expect(await caches.keys()).toEqual(['z', 'empty', 'a', 'new'])
  expect(await paths(reopened)).toEqual(['/a', '/b', '/c', '/0'])
  expect((await reopened.keys())[0].headers.get('x-a')).toBe('1')
  expect(await text(caches.match('/b'))).toBe('/b')
  expect(await caches.cache.entries()).toHaveLength(4)
})

onEachStore('names outlast trimming, purges and a new version on %s', async (_, place) => {
  const store = await place()
  const before = setUp({ store: store(), limits: { entries: 1 } }).caches
  for (const name of ['b', 'a', 'c']) await (await before.open(name)).put('/', reply(name))
  expect(await text(before.match('/'))).toBe('c')
  await before.cache.evict('*')
  await before.cache.clear()
  await before.cache.close()
  expect(await setUp({ store: store(), version: '2' }).caches.keys()).toEqual(['b', 'a', 'c'])
})

test('a name that storage refused is stored once storage is back', async () => {
  const store = await folder()
  let full = true
  const failing = {
    connect(host) {
      const connection = store().connect(host)
      const write = (batch) => (full ? Promise.reject(new Error('full')) : connection.write(batch))
      return { ...connection, write }
    },
  }
  const { caches, eventsOf } = setUp({ store: failing })
  await caches.open('a')
  expect(eventsOf('error')).toMatchObject([{ source: 'storage' }])
  full = false
  await caches.cache.close()
  expect(await setUp({ store: store() }).caches.keys()).toEqual(['a'])
})

onEachStore('another process hears that a name was deleted on %s', async (_, place) => {
  const store = await place()
  const [one, other] = [setUp({ store: store() }).caches, setUp({ store: store() }).caches]
  const held = await other.open('a')
  expect(await one.delete('a')).toBe(true)
  await eventually(() => other.has('a')).toBe(false)
  await held.put('/late', reply('a'))
  expect([await one.keys(), await one.cache.entries()]).toEqual([[], []])
  await other.open('a')
  expect(await one.keys()).toEqual(['a'])
})

test('storage that hangs is waited for once, and gets the names when it is back', async () => {
  const store = await folder()
  const back = gate()
  const hanging = {
    connect(host) {
      const connection = store().connect(host)
      if (!host.name.endsWith(':caches')) return connection
      return { ...connection, log: (since) => back.opened.then(() => connection.log(since)) }
    },
  }
  const { caches, eventsOf } = setUp({ store: hanging })
  await withShortWaits(() => caches.open('a'))
  await caches.open('b')
  await caches.delete('a')
  expect(await caches.keys()).toEqual(['b'])
  expect(eventsOf('error')).toHaveLength(1)
  back.open()
  await eventually(() => setUp({ store: store() }).caches.keys()).toEqual(['b'])
})

test('it works where nothing tells of garbage collection, as in workerd', async () => {
  vi.stubGlobal('FinalizationRegistry', undefined).stubGlobal('WeakRef', undefined)
  onTestFinished(() => void vi.unstubAllGlobals())
  const { caches } = setUp()
  const cache = await caches.open('a')
  await cache.put('/', reply('kept'))
  await caches.delete('a')
  expect([await caches.keys(), await text(cache.match('/'))]).toEqual([[], 'kept'])
})
