import { expect, test } from 'vitest'
import { expectText, press } from './actions.js'
import { withPlayground } from './playground.js'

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
    async sendFiveAsOne() {
      await page.getByRole('combobox', { name: 'Delay' }).selectOption({ label: '1 s' })
      await press(page, 'Send five at once')
      await expect.poll(() => answers.filter({ hasText: 'It shared a request' }).count()).toBe(4)
    },
    async send(answer) {
      await press(page, 'Send a request')
      await expectText(answers.first()).toMatch(new RegExp(`^${++sent} ${answer}`))
    },
  }
}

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
  await send('miss Status 504 No usable copy, and cache-only never asks')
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
  const { page, answers, set, sendFiveAsOne, expectCount } = await openLab()
  await set('Cache-Control', 'max-age=0')
  await set('Strategy', 'stale-while-revalidate')
  await sendFiveAsOne()
  await expectCount(1)
  await press(page, 'Send a request')
  await expectText(answers.first()).toMatch(/^6 stale Version 1/)
  await expectCount(2)
})

test('five at once are one request again once the server stops saying no-store', async () => {
  const { page, answers, set, sendFiveAsOne, expectCount } = await openLab()
  await set('Cache-Control', 'no-store')
  await press(page, 'Send five at once')
  await expect.poll(() => answers.filter({ hasText: 'Not stored' }).count()).toBe(5)
  await expectCount(5)
  await set('Cache-Control', 'max-age=3600')
  await sendFiveAsOne()
  await expectCount(6)
})

test('a setting that the server never got is not shown, and is not sent with the next', async () => {
  const { page, set, send, expectCount } = await openLab()
  const header = page.getByRole('combobox', { name: 'Cache-Control' })
  await expectCount(0)
  await page.context().setOffline(true)
  await set('Cache-Control', 'no-store')
  await expectText(page.getByRole('alert')).toContain('cannot be reached')
  expect(await header.inputValue()).toBe('max-age=10')
  await page.context().setOffline(false)
  await set('Delay', 'None')
  await send('miss Version 1')
  await page.getByText('The copy is fresh').waitFor()
})
