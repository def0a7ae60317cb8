import { readFileSync, writeFileSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { store, withFaultySite } from '../faults/faulty-site.js'
import { hasRelease, unpackRelease } from '../formats/release.js'

describe.runIf(hasRelease)('beside a tab on the last release', () => {
  const release = unpackRelease()
  beforeAll(() => {
    // That release takes storage that needs 900 ms for broken, as it may on a busy machine.
    const file = `${release}/src/waiting.ts`
    writeFileSync(file, readFileSync(file, 'utf8').replace('= 900', '= 20_000'))
  })
  const visit = withFaultySite({ old: `${release}/test/support/page-script.ts` })

  async function bothReleases(options = {}) {
    const { openTab } = await visit()
    const [old, current] = [await openTab(null), await openTab(options)]
    await old.run('import("/_/old.js").then(() => {})')
    await old.run((given) => start(given), options)
    await store(old, '/a', '/b', '/kept')
    await store(current, '/a', '/b', '/kept')
    return { old, current }
  }
  const heard = (tab, type) =>
    expect
      .poll(
        () => tab.run((name) => events.some((event) => event.type === name && event.remote), type),
        { timeout: 15_000 },
      )
      .toBe(true)

  test.each([
    ['old', 'current'],
    ['current', 'old'],
  ])(
    "a burst of the %s tab's invalidations reaches the %s one, and touches nothing else",
    async (from, to) => {
      const tabs = await bothReleases()
      await tabs[from].run(() =>
        Promise.all([cache.invalidate('/a'), cache.invalidate(['/b', '/c'])]),
      )
      await heard(tabs[to], 'invalidate')
      await expect.poll(async () => (await tabs[to].get('/b')).reason).toBe('invalidated')
      expect(await tabs[to].get('/a')).toMatchObject({ reason: 'invalidated' })
      expect(await tabs[to].get('/kept')).toMatchObject({ outcome: 'hit', text: '3' })
      expect(await tabs[to].run(() => errors())).toEqual([])
    },
  )

  test('it hears of a change that selects nothing stored, and of a new user', async () => {
    const { old, current } = await bothReleases({ scope: 'ann' })
    await old.get('/memory', { caching: { persist: false } })
    await current.run(() => cache.invalidate('/memory'))
    await heard(old, 'invalidate')
    expect(await old.get('/memory')).toMatchObject({ reason: 'invalidated' })
    await current.run(() => cache.setScope('bob'))
    await heard(old, 'scope')
  })

  test('its note of a missed change invalidates everything, and keeps the bodies', async () => {
    const { old, current } = await bothReleases()
    await current.run(() => cache.close())
    await old.run(() => (refuseWrites(), cache.invalidate('/a')))
    await old.page.close()
    await current.page.waitForFunction(() => localStorage.length)
    await current.reload()
    expect(await current.get('/a')).toMatchObject({ reason: 'invalidated' })
    expect(await current.run(async () => (await cache.match('/kept')).text())).toBe('3')
  })
})
