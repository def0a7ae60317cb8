import { expect, test } from 'vitest'
import { editsOf, expectNote, expectText, follow, hold, labelOf, LIST, noteOf } from './actions.js'
import { press, queueOf, rowOf, saved, saveNote, setServer } from './actions.js'
import { choose, slowDoubleClick, watchText } from './actions.js'
import { withPlayground } from './playground.js'

// The tests share one server, so each edits a country of its own.
const visit = withPlayground('preview')

/** A country's page, on which the server has refused each of these notes. It works again. */
async function afterRefusals(code, ...notes) {
  const site = await visit()
  const page = await site.open(`/countries/${code}`)
  await setServer(page, 'Refuses edits')
  for (const note of notes) await saveNote(page, note)
  const refused = editsOf(page).filter({ hasText: 'refused' })
  await expect.poll(() => refused.count()).toBe(notes.length)
  await setServer(page, 'Works')
  return { ...site, page, path: `/api/countries/${code}` }
}

test('a refused save says why, and the form has its text, also after a reload', async () => {
  const { page } = await afterRefusals('BE', 'Ghent')
  await expectNote(page).toBe('Ghent')
  await page.reload()
  await expectText(page.locator('form').getByRole('alert')).toContain('set to refuse edits')
  await expectNote(page).toBe('Ghent')
})

test.each([
  ['Discard', 'BJ', ''],
  ['Retry', 'BO', 'Refused'],
])('after %s the form keeps nothing to send over newer data', async (button, code, note) => {
  const { page, path, onServer, editOnServer } = await afterRefusals(code, 'Refused')
  await press(page, button)
  await queueOf(page).waitFor({ state: 'detached' })
  await expectNote(page).toBe(note)
  expect(await page.locator('form').getByRole('alert').count()).toBe(0)

  await editOnServer(path, { note: 'Newer' })
  await choose(page, 'Visited')
  await press(page, 'Save')
  await saved(page)
  expect(await onServer(path)).toMatchObject({ status: 'visited', note: 'Newer' })
  await expectNote(page).toBe('Newer')
})

test('of two refused saves the form has the newer, until that is discarded', async () => {
  const { page } = await afterRefusals('BR', 'Older', 'Newer')
  await expectNote(page).toBe('Newer')
  await editsOf(page).last().getByRole('button', { name: 'Discard' }).click()
  await expectNote(page).toBe('Older')
})

test('a refused save is overtaken by a good one, and its text never shows again', async () => {
  const { page, path, onServer } = await afterRefusals('BS', 'Older')
  await noteOf(page).fill('Newer')
  const texts = await watchText(page, 'textarea')
  await press(page, 'Save')
  await saved(page)
  await expectText(queueOf(page)).toContain('overtakenOlderA later edit has been saved')
  expect(await texts()).toEqual(['Newer'])
  expect(await page.getByRole('button', { name: 'Retry', exact: true }).count()).toBe(0)

  await press(page, 'Retry anyway')
  await expect.poll(() => onServer(path)).toMatchObject({ note: 'Older' })
  await expectNote(page).toBe('Older')
})

test('a double click on Discard discards one edit', async () => {
  const { page } = await afterRefusals('BT', 'First', 'Second', 'Third')
  const discard = editsOf(page).first().getByRole('button', { name: 'Discard' })
  await slowDoubleClick(discard, () => expectText(queueOf(page)).not.toContain('First'))
  // The outbox works in order, so a second discard would be done before this one.
  await editsOf(page).last().getByRole('button', { name: 'Discard' }).click()
  await expectText(queueOf(page)).not.toContain('Third')
  expect(await editsOf(page).allTextContents()).toEqual([expect.stringContaining('Second')])
})

test('when the server is set back to work, the queue does not sit out its pause', async () => {
  const { context, open, arrived } = await visit()
  const unanswered = new Set()
  context.on('request', (request) => unanswered.add(request))
  context.on('response', (response) => unanswered.delete(response.request()))
  context.on('requestfailed', (request) => unanswered.delete(request))
  const page = await open('/countries/BW')
  await noteOf(page).waitFor()
  // Now no pause ends by itself: neither the outbox's, nor that of a query which would ask again.
  await page.evaluate(() => {
    const stopped = performance.now()
    performance.now = () => stopped
    const { setTimeout } = window
    window.setTimeout = (task, ms) => setTimeout(task, ms > 400 ? 1e6 : ms)
  })
  await setServer(page, 'Is out of reach')
  // A late answer would end the pause early. With the clock stopped, the outbox would then take
  // every later answer for that attempt's own refetch.
  await expect.poll(() => unanswered.size).toBe(0)
  await saveNote(page, 'Okavango')
  await expect.poll(() => arrived('PATCH').length).toBeGreaterThan(0)
  await expectText(queueOf(page)).toContain('It waits for the server')
  await setServer(page, 'Works')
  await saved(page)
})

test("a request that waits behind another tab's gets that tab's copy, and not the old note", async () => {
  const { open } = await visit()
  const [page, other] = [await open('/'), await open('/')]
  await follow(page, 'Andorra')
  for (const tab of [page, other]) await expectText(tab.getByRole('main')).toContain('hut-to-hut')
  // The browser makes one tab's request for a URL wait for the other's.
  const releaseOther = await hold(other, 'GET', `**${LIST}`)
  await hold(page, 'GET', `**${LIST}`)
  await saveNote(page, 'Skiing instead')
  await saved(page)
  const texts = await watchText(page, 'tbody')
  const asked = page.waitForRequest(`**${LIST}`)
  await page.goBack()
  await asked
  releaseOther()
  await expectText(rowOf(page, 'Andorra')).toContain('Skiing instead')
  await expectText(labelOf(page, LIST)).toMatch(/^hit .* From IndexedDB/)
  expect((await texts()).join()).not.toContain('hut-to-hut')
})
