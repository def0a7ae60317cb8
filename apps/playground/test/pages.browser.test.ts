import { expect, test } from 'vitest'
import { expectText, follow, labelOf, press, withPlayground } from './playground.js'

const visit = withPlayground('preview')

async function openLab() {
  const page = await (await visit()).open('/lab')
  const answers = page.getByRole('list', { name: 'Answers' }).getByRole('listitem')
  const figure = (name) => page.getByText(name).locator('+ dd')
  let sent = 0
  return {
    page,
    answers,
    expectCount: (count) => expectText(figure('Reached the server')).toBe(String(count)),
    set: (name, label) => page.getByRole('combobox', { name }).selectOption({ label }),
    async send(answer) {
      await press(page, 'Send a request')
      await expectText(answers.first()).toMatch(new RegExp(`^${++sent} ${answer}`))
    },
  }
}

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

test('a save that fails keeps what was typed', async () => {
  const { context, open } = await visit()
  const page = await open('/countries/PT')
  const note = page.getByRole('textbox', { name: 'Note' })
  await note.fill('Évora')
  await context.setOffline(true)
  await press(page, 'Save')
  await expectText(page.locator('form').getByRole('alert')).toContain('cannot be reached')
  expect(await note.inputValue()).toBe('Évora')
  await context.setOffline(false)
  await press(page, 'Save')
  await page.getByText('Saved.').waitFor()
  await page.reload()
  expect(await note.inputValue()).toBe('Évora')
})

test('the production build has the panel too', async () => {
  const page = await (await visit()).open('/')
  await press(page, 'Open fetch-cache devtools')
  await expectText(page.getByRole('tabpanel')).toContain('/api/summary')
})

test('no page is wider than a phone', async () => {
  const page = await (await visit({ viewport: { width: 320, height: 640 } })).open('/')
  const width = () => page.evaluate(() => document.documentElement.scrollWidth)
  await page.getByRole('table').waitFor()
  expect(await width()).toBe(320)
  await follow(page, 'Antigua and Barbuda')
  await page.getByText('Your plans').waitFor()
  expect(await width()).toBe(320)
  await follow(page, 'Lab')
  await page.getByText('Reached the server').waitFor()
  expect(await width()).toBe(320)
})

test("the lab follows the server's headers, and counts what reaches it", async () => {
  const { page, set, send, expectCount } = await openLab()
  await set('Cache-Control', 'max-age=3600')
  await send('miss Version 1')
  await send('hit Version 1')
  await expectCount(1)
  await press(page, 'Invalidate')
  await send('304 Version 1')
  await press(page, 'Change the data')
  await send('hit Version 1')
  await set('Cache-Control', 'no-store')
  await press(page, 'Evict')
  await send(String.raw`miss Version 2 .* Not stored \(no-store\)`)
  await expectCount(3)
})

test('the lab shows what each strategy makes of a failure', async () => {
  const { set, send, expectCount } = await openLab()
  await set('Cache-Control', 'max-age=0')
  await set('Validator', 'None')
  await set('Strategy', 'cache-only')
  await send('miss Status 504')
  await set('Strategy', 'network-first')
  await send('miss Version 1')
  await set('Failure', 'Answers 503')
  await send('stale Version 1 .* the server failed')
  await set('Failure', 'Hangs up')
  await send('stale Version 1 .* out of reach')
  await set('Strategy', 'network-only')
  await send('failed No answer')
  await expectCount(4)
})

test('the lab counts shared requests once, and a background refresh too', async () => {
  const { page, answers, set, expectCount } = await openLab()
  await set('Cache-Control', 'max-age=0')
  await set('Strategy', 'stale-while-revalidate')
  await set('Delay', '1 s')
  await press(page, 'Send five at once')
  await expect.poll(() => answers.filter({ hasText: 'It shared a request' }).count()).toBe(4)
  await expectCount(1)
  await press(page, 'Send a request')
  await expectText(answers.first()).toMatch(/^6 stale Version 1/)
  await expectCount(2)
})
