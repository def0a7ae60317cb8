import { expect, test } from 'vitest'
import { control } from '../support/server.js'
import { errorsOf, store, withFaultySite } from './faulty-site.js'

const visit = withFaultySite()
const YEAR = 365 * 24 * 3600

/** Sets the page's own clock this many seconds from the true time. */
function shift(tab, seconds) {
  return tab.run((by) => {
    Date.now = () => new Date().getTime() + by * 1000
  }, seconds)
}

test.each([YEAR, -YEAR])('after a jump of %d s, the server is asked once', async (seconds) => {
  const tab = await (await visit(control('max-age=3600', { etag: '"a"' }))).openTab()
  await store(tab, '/stored')
  await tab.reload()
  await store(tab, '/in-memory')
  // And again when the clock is put right.
  for (const by of [seconds, 0]) {
    await shift(tab, by)
    for (const [url, text] of [
      ['/stored', '1'],
      ['/in-memory', '2'],
    ]) {
      expect(await tab.get(url)).toMatchObject({ outcome: 'revalidated', text })
      expect(await tab.get(url)).toMatchObject({ outcome: 'hit', text })
    }
  }
  expect(await errorsOf(tab)).toEqual([])
})

test.each([YEAR, -YEAR])('an invalidation holds across a jump of %d s', async (seconds) => {
  const tab = await (await visit()).openTab()
  await store(tab, '/')
  await shift(tab, seconds)
  await tab.run(() => cache.invalidate('/'))
  await tab.reload()
  expect(await tab.get('/')).toMatchObject({ reason: 'invalidated', text: '2' })
})

test('a jump back during a request does not make an old response young', async () => {
  const site = await visit(async ({ number }) => {
    if (number === 1) await shift(tab, -YEAR)
    return control('max-age=60', { age: '100' })
  })
  const tab = await site.openTab()
  await tab.get('/')
  expect(await tab.get('/')).toMatchObject({ reason: 'expired', text: '2' })
})
