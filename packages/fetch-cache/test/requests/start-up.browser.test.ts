import { expect, test } from 'vitest'
import { withChromium } from '../support/browser.js'
import { control, gate } from '../support/server.js'

const visit = withChromium()

test('the code that writes loads only after a page’s first responses', async () => {
  const slow = gate()
  const { openTab } = await visit(async ({ url }) => {
    if (url === '/slow') await slow.opened
    return control('max-age=60')
  })
  const tab = await openTab()
  const hasWriter = () =>
    tab.run(() =>
      performance.getEntriesByType('resource').some(({ name }) => /database/.test(name)),
    )
  await tab.run(() => (stretchTimeouts(), void get('/slow')))
  await tab.get('/quick')
  await tab.get('/quick-too')
  expect(await hasWriter()).toBe(false)
  slow.open()
  await expect.poll(hasWriter).toBe(true)
  await expect.poll(() => tab.run(() => cache.flush().then(() => dump()))).toContain('/slow')
})

test('a copy that plain fetch has left in the browser’s cache never answers for the server', async () => {
  const { openTab } = await visit(({ number }) => control(number === 1 ? 'no-store' : 'max-age=60'))
  const tab = await openTab()
  await tab.get('/a')
  await tab.run(async () => (await fetch('/a')).text())
  expect(await tab.get('/a')).toMatchObject({ source: 'network', text: '3' })
})
