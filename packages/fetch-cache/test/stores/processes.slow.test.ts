import { describe, expect, test } from 'vitest'
import { eventually, freshServer } from './support/caches.js'
import { folder } from './support/folder.js'
import { withProcesses } from './support/processes.js'
import { startProxy, startRedis } from './support/redis-server.js'

const startProcess = withProcesses()
const SLOW = { timeout: 90_000 }

const setups = {
  memory: async () => ({}),
  files: async () => ({ base: folder().base }),
  Redis: async () => ({ url: (await startRedis()).url, pingInterval: 100 }),
}

async function launcher(setup) {
  const { url: baseUrl } = await freshServer()
  // Each has a temporary folder of its own, as on a machine of its own.
  return (more, env) =>
    startProcess({ ...setup, baseUrl, ...more }, env ?? { TMPDIR: folder().base })
}

describe.each(Object.keys(setups))('a script on %s', SLOW, (kind) => {
  test.each(['close', 'stats'])('exits by itself after %s()', async (last) => {
    const script = (await launcher(await setups[kind]()))()
    await script.call('get', '/a')
    await script.call('invalidate', '/a')
    expect(await script.call('get', '/a')).toBe('miss network 2')
    await script.call(last)
    expect(await script.finish()).toBe(0)
  })
})

test.each(['files', 'Redis'])(
  'two processes on %s share entries and changes',
  SLOW,
  async (kind) => {
    const start = await launcher(await setups[kind]())
    const [one, other] = [start(), start()]
    await one.call('get', '/a')
    await one.call('get', '/b')
    await one.call('flush')
    expect(await other.call('get', '/a')).toBe('hit store 1')
    await one.call('invalidate', '/a')
    await one.call('exit')
    await eventually(() => other.call('get', '/a')).toBe('miss network 3')
    expect(await other.call('get', '/b')).toBe('hit store 2')
  },
)

describe('an invalidation made while Redis was away, by a process that is gone,', SLOW, () => {
  async function setUp() {
    const redis = await startRedis()
    const proxy = await startProxy(redis.port)
    const start = await launcher({ url: proxy.url })
    async function stored(script) {
      await script.call('get', '/a')
      await script.call('flush')
      return script
    }
    async function invalidateAndExit(script) {
      await eventually(() => script.call('isReady')).toBe(false)
      expect(await script.call('get', '/b')).toBe('miss network 2')
      await script.call('invalidate', '/a')
      expect(await script.finish()).toBe(0)
    }
    return { redis, proxy, start, stored, invalidateAndExit }
  }

  test('holds for a new process after Redis restarts with its data', async () => {
    const { redis, start, stored, invalidateAndExit } = await setUp()
    const gone = await stored(start())
    await redis.stop()
    await invalidateAndExit(gone)
    await redis.start()
    const next = start()
    expect(await next.call('entries')).toMatchObject([{ invalidated: true }])
    expect(await next.call('get', '/a')).toBe('miss network 3')
    await next.call('flush')
    expect(await start().call('get', '/a')).toBe('hit store 3')
  })

  test('holds for a process that lived through a broken network', async () => {
    const { proxy, start, stored, invalidateAndExit } = await setUp()
    const [gone, living] = [await stored(start()), start()]
    expect(await living.call('get', '/a')).toBe('hit store 1')
    proxy.cut()
    await invalidateAndExit(gone)
    proxy.mend()
    await eventually(() => living.call('isReady')).toBe(true)
    expect(await living.call('get', '/a')).toBe('miss network 3')
  })

  test('holds for the next process of that machine after a broken network', async () => {
    const { proxy, start, stored, invalidateAndExit } = await setUp()
    const machine = { TMPDIR: folder().base }
    const gone = await stored(start({}, machine))
    proxy.cut()
    await invalidateAndExit(gone)
    proxy.mend()
    expect(await start({}, machine).call('get', '/a')).toBe('miss network 3')
  })

  test('holds after Redis has stalled, and touches nothing else', async () => {
    const { redis, start, stored } = await setUp()
    const gone = await stored(start({ url: redis.url }))
    await gone.call('get', '/kept')
    await gone.call('flush')
    redis.pause()
    expect(await gone.call('impatiently', 'get', '/b')).toBe('miss network 3')
    await gone.call('impatiently', 'invalidate', '/a')
    await gone.call('stats')
    await gone.call('exit')
    redis.resume()
    const next = start()
    expect(await next.call('get', '/a')).toBe('miss network 4')
    expect(await next.call('get', '/kept')).toBe('hit store 2')
  })
})
