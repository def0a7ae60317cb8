import { expect, test } from 'vitest'
import { expectText, follow, hold, labelOf, press, rowOf, watchText } from './actions.js'
import { withPlayground } from './playground.js'

const visit = withPlayground('preview')

test('the list is paged, searched and filtered, and its URL keeps all that', async () => {
  const page = await (await visit()).open('/')
  const table = page.getByRole('table')
  await press(page, 'Next')
  await expectText(table).toContain('Austria')
  await page.getByRole('searchbox').pressSequentially('south america')
  await expectText(labelOf(page, '/api/countries?q=south+america&page=1')).toMatch(/^miss/)
  await expectText(table).toContain('Argentina')
  await page.getByRole('radio', { name: 'Wishlist' }).check()
  await page.reload()
  await expectText(page.getByRole('navigation', { name: 'Pages' })).toContain('· 1 in all')
  await page.getByRole('searchbox').fill('Atlantis')
  await page.getByText('No country matches.').waitFor()
})

test("a wrong URL shows the server's own words", async () => {
  const page = await (await visit()).open('/countries/XX')
  await expectText(page.getByRole('alert')).toContain('No country has the code XX')
  await page.goto('/?page=x')
  await expectText(page.getByRole('alert')).toContain('page must be a whole number')
})

test('the production build has the panel too', async () => {
  const page = await (await visit()).open('/')
  await press(page, 'Open fetch-cache devtools')
  await expectText(page.getByRole('tabpanel')).toContain('/api/summary')
})

test('no page is wider than a phone', async () => {
  const page = await (await visit({ viewport: { width: 320, height: 640 } })).open('/')
  // A card hides what overflows it, so the page's own width is not enough.
  const width = () =>
    page.evaluate(() => {
      const cards = [...document.querySelectorAll('.card')]
      const hidden = cards.reduce((sum, card) => sum + card.scrollWidth - card.clientWidth, 0)
      return document.documentElement.scrollWidth + hidden
    })
  await page.getByRole('table').waitFor()
  expect(await width()).toBe(320)
  await follow(page, 'Antigua and Barbuda')
  await page.getByText('Your plans').waitFor()
  expect(await width()).toBe(320)
  await follow(page, 'Lab')
  await page.getByText('Reached the server').waitFor()
  expect(await width()).toBe(320)
})

test('Back never shows the rows of another address', async () => {
  const { open } = await visit()
  const page = await open('/?q=europe&page=2')
  await expectText(page.getByRole('navigation', { name: 'Pages' })).toContain('Page 2')
  const rows = await page.locator('tbody').textContent()
  await follow(page, 'Countries')
  await rowOf(page, 'Afghanistan').waitFor()
  const texts = await watchText(page, 'tbody')
  await page.goBack()
  await expectText(page.locator('tbody')).toBe(rows)
  expect((await texts()).filter(Boolean)).toEqual([rows])
  expect(await page.getByRole('searchbox').inputValue()).toBe('europe')
})

test('a double click on Next is one step in the history, and the button keeps the focus', async () => {
  const page = await (await visit()).open('/')
  const pager = page.getByRole('navigation', { name: 'Pages' })
  const next = pager.getByRole('button', { name: 'Next' })
  const historyLength = () => page.evaluate(() => history.length)
  await expectText(pager).toContain('Page 1')
  const before = await historyLength()
  const release = await hold(page, 'GET', '**/api/countries?page=2')
  await next.dblclick()
  release()
  await expectText(pager).toContain('Page 2')
  expect(await historyLength()).toBe(before + 1)
  expect(await next.evaluate((button) => button === document.activeElement)).toBe(true)

  // The same when the next page is there before the second click.
  await page.goBack()
  await expectText(pager).toContain('Page 1')
  await next.hover()
  for (const clickCount of [1, 2]) {
    await page.mouse.down({ clickCount })
    await page.mouse.up({ clickCount })
    await expectText(pager).toContain(`Page ${clickCount + 1}`)
  }
  await page.goBack()
  await expectText(pager).toContain('Page 1')
})
