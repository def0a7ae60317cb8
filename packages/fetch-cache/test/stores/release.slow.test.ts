import { describe, expect, test } from 'vitest'
import { hasRelease, unpackRelease } from '../formats/release.js'
import { eventually, freshServer } from './support/caches.js'
import { folder } from './support/folder.js'
import { withProcesses } from './support/processes.js'
import { startRedis } from './support/redis-server.js'

const setups = {
  files: async () => ({ base: folder().base }),
  Redis: async () => ({ url: (await startRedis()).url }),
}

describe.runIf(hasRelease)('beside a process on the last release', { timeout: 90_000 }, () => {
  const starters = { old: withProcesses(unpackRelease()), new: withProcesses() }

  test.for([
    ['files', 'old', 'new'],
    ['files', 'new', 'old'],
    ['Redis', 'old', 'new'],
    ['Redis', 'new', 'old'],
  ])('on %s, the %s one is heard by the %s one', async ([kind, from, to]) => {
    const setup = { ...(await setups[kind]()), baseUrl: (await freshServer()).url }
    const [maker, listener] = [starters[from](setup), starters[to](setup)]
    // The release's time-outs cannot be stretched, so no request should be the one to open storage.
    await Promise.all([maker.call('entries'), listener.call('entries')])
    const paths = ['/invalidated', '/evicted', '/posted', '/burst/299', '/kept']
    for (const path of paths) await maker.call('get', path)
    await maker.call('flush')
    for (const path of paths) expect(await listener.call('get', path)).toMatch(/^hit store/)
    await listener.call('flush')

    await maker.call('invalidate', '/invalidated')
    await maker.call('evict', '/evicted')
    await maker.call('post', '/posted')
    // The old one logs each by itself, which on files takes longer than it is willing to wait.
    const count = from === 'new' ? 300 : 10
    const burst = Array.from({ length: count }, (_, at) => `/burst/${299 - at}`)
    await maker.call('invalidateEach', burst)
    for (const path of paths.slice(0, -1)) {
      await eventually(() => listener.call('get', path)).toMatch(/^miss network/)
    }
    expect(await listener.call('get', '/kept')).toMatch(/^hit \w+ 5$/)
    expect(await listener.call('errors')).toEqual([])
  })
})
