import { expect, test } from 'vitest'
import { editsOf, expectStored, expectText, follow, hold, labelOf, press } from './actions.js'
import { queueOf, setServer, watchText } from './actions.js'
import { withPlayground } from './playground.js'

// The tests share one server, so each makes a trip of its own.
const visit = withPlayground('preview')

const fieldOf = (page, name) => page.getByRole('textbox', { name, exact: true })
const stopsOf = (page) => page.getByRole('list', { name: 'Stops' })
const pathOf = (page) => new URL(page.url()).pathname

async function enter(page, field, text) {
  await fieldOf(page, field).fill(text)
  await page.keyboard.press('Enter')
}

async function visitTrips() {
  const site = await visit()
  const page = await site.open('/')
  await expectStored(page, '/api/trips')
  const tripsNamed = async (name) =>
    (await site.onServer('/api/trips')).filter((trip) => trip.name === name)
  return { ...site, page, tripsNamed }
}

test('a trip is made and edited out of reach, and its page moves to the real id', async () => {
  const { page, open, arrived, tripsNamed } = await visitTrips()
  await setServer(page, 'Is out of reach')
  await follow(page, 'Trips')
  await enter(page, 'New trip', 'Alps')
  await follow(page, 'Alps')
  for (const stop of ['Chur', 'Bern', 'Sion']) await enter(page, 'New stop', stop)
  await press(page, 'Remove Bern')
  await enter(page, 'Name', 'The Alps')
  await expect.poll(() => editsOf(page).count()).toBe(6)
  const temporaryPath = pathOf(page)
  expect(temporaryPath).toMatch(/^\/trips\/tmp_/)

  await page.reload()
  const other = await open(temporaryPath)
  for (const tab of [page, other]) await expectText(stopsOf(tab)).toMatch(/^Churtmp_.*Siontmp_/)
  const shown = [await watchText(page, '.items'), await watchText(other, '.items')]
  await fieldOf(page, 'New stop').fill('Half a na')
  // The queue stays hidden for a moment, and would be taken for empty.
  await queueOf(page).waitFor()
  await setServer(other, 'Works')
  await queueOf(page).waitFor({ state: 'detached' })

  const [trip, ...doubles] = await tripsNamed('The Alps')
  expect([trip.stops.map(({ name }) => name), doubles]).toEqual([['Chur', 'Sion'], []])
  for (const tab of [page, other]) {
    await expect.poll(() => pathOf(tab)).toBe(`/trips/${trip.id}`)
    await expectText(labelOf(tab, '/api/trips')).toMatch(/^(miss|304|hit) (?!.*your edits)/)
    await expectText(stopsOf(tab)).toMatch(/^Churid \d+RemoveSionid \d+Remove$/)
  }
  // At no time did a stop vanish, come back or show twice.
  for (const texts of shown) {
    for (const text of await texts())
      expect(text.match(/Chur|Bern|Sion/g)).toEqual(['Chur', 'Sion'])
  }
  expect(await page.evaluate(() => document.activeElement.value)).toBe('Half a na')
  expect(['POST', 'PATCH', 'DELETE'].flatMap(arrived).map(({ url }) => url)).not.toContainEqual(
    expect.stringContaining('tmp_'),
  )
  await page.goBack()
  expect(pathOf(page)).toBe('/trips')
})

test('a link with a temporary id leads straight to the trip after it was delivered', async () => {
  const { page, context, open, tripsNamed } = await visitTrips()
  await follow(page, 'Trips')
  const release = await hold(page, 'POST', '**/api/trips')
  await enter(page, 'New trip', 'Fjords')
  const link = await page.getByRole('link', { name: 'Fjords' }).getAttribute('href')
  release()
  await expectText(labelOf(page, '/api/trips')).toMatch(/^miss (?!.*your edits)/)
  await expectStored(page, 'Fjords')

  // Nor does the page say meanwhile that there is no such trip.
  await context.addInitScript(() => {
    window.wasMissing = false
    new MutationObserver(() => {
      wasMissing ||= !!document.body?.textContent.includes('was not saved')
    }).observe(document, { subtree: true, childList: true })
  })
  const later = await open(link)
  const [{ id }] = await tripsNamed('Fjords')
  await expect.poll(() => pathOf(later)).toBe(`/trips/${id}`)
  await fieldOf(later, 'New stop').waitFor()
  expect(await later.evaluate(() => wasMissing)).toBe(false)
})

test('a stop waits for its refused trip, and both arrive after Retry', async () => {
  const { page, tripsNamed } = await visitTrips()
  await follow(page, 'Trips')
  await setServer(page, 'Refuses edits')
  const release = await hold(page, 'POST', '**/api/trips')
  await enter(page, 'New trip', 'Baltic')
  await follow(page, 'Baltic')
  await enter(page, 'New stop', 'Riga')
  release()
  await expectText(queueOf(page)).toMatch(/failedNew trip.*waitingAdd RigaIt waits for the id/)
  await expectText(page.getByRole('article')).toContain('was not saved')

  await setServer(page, 'Works')
  await editsOf(page).first().getByRole('button', { name: 'Retry' }).click()
  await expectText(stopsOf(page)).toMatch(/^Rigaid \d+/)
  expect(await tripsNamed('Baltic')).toMatchObject([{ stops: [{ name: 'Riga' }] }])
})

test('a trip that is made and removed offline leaves nothing behind', async () => {
  const { page, context, arrived, tripsNamed } = await visitTrips()
  await context.setOffline(true)
  await follow(page, 'Trips')
  await enter(page, 'New trip', 'Moon')
  await press(page, 'Remove Moon')
  await expect.poll(() => editsOf(page).count()).toBe(2)
  const texts = await watchText(page, '.items')
  await context.setOffline(false)
  await queueOf(page).waitFor({ state: 'detached' })
  await expectText(labelOf(page, '/api/trips')).toMatch(/^304 (?!.*your edits)/)
  expect(arrived('DELETE')).toHaveLength(1)
  expect(await tripsNamed('Moon')).toEqual([])
  expect((await texts()).join()).not.toContain('Moon')
})
