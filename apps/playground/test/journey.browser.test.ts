import { expect, test } from 'vitest'
import { expectText, follow, labelOf, press, withPlayground } from './playground.js'

const LIST = '/api/countries?page=1'

const rowOf = (page, name) => page.getByRole('row', { name })
const travelsOf = (page) => page.getByRole('region', { name: 'Your travels' })
const choose = (page, name) => page.getByRole('radio', { name }).check()

async function edit(page, country, status, note) {
  await follow(page, country)
  await choose(page, status)
  await page.getByRole('textbox', { name: 'Note' }).fill(note)
  await press(page, 'Save')
  await page.getByText('Saved.').waitFor()
}

/** A response is stored just after it is shown, and a test reloads sooner than a person can. */
function expectStored(page, url) {
  const isStored = async (wanted) => {
    // Opening a database that is not there yet would create it.
    if (!(await indexedDB.databases()).length) return false
    const database = await new Promise((resolve) => {
      indexedDB.open('fetch-cache:atlas').onsuccess = (event) => resolve(event.target.result)
    })
    const readAll = (name) =>
      new Promise((resolve) => {
        const request = database.transaction(name).objectStore(name).getAll()
        request.onsuccess = () => resolve(request.result)
      })
    const records = await Promise.all([...database.objectStoreNames].map(readAll))
    database.close()
    return JSON.stringify(records).includes(wanted)
  }
  return expect.poll(() => page.evaluate(isStored, url)).toBe(true)
}

const visit = withPlayground('dev')

test('a new user goes through the playground', async () => {
  const { context, open, statuses } = await visit()

  // The first load is a miss.
  const page = await open('/')
  const list = labelOf(page, LIST)
  await expectText(list).toMatch(/^miss .* there was no copy/)
  await expectText(rowOf(page, 'Albania')).toContain('Visited')

  // A reload is a hit from storage, and coming back is a hit from memory.
  await expectStored(page, LIST)
  await page.reload()
  await expectText(list).toMatch(/^hit .* From IndexedDB/)
  await follow(page, 'Angola')
  await expectText(page.getByRole('article')).toContain('Luanda')
  await page.goBack()
  await expectText(list).toMatch(/^hit .* From memory/)
  expect(statuses(LIST)).toEqual([200])

  // Revalidating gets a real 304, which completes the tour.
  await press(page, `Revalidate ${LIST}`)
  await expectText(list).toMatch(/^304 /)
  expect(statuses(LIST)).toEqual([200, 304])
  await expectText(rowOf(page, 'Albania')).toContain('Visited')
  expect(await page.getByRole('listitem').filter({ hasText: 'Done.' }).count()).toBe(4)

  // An edit reaches the totals and the list.
  await expectText(travelsOf(page)).toContain('Visited6Wishlist4')
  await edit(page, 'Angola', 'Visited', 'Kalandula Falls')
  await expectText(travelsOf(page)).toContain('Visited7Wishlist4')
  await follow(page, 'Countries')
  await expectText(rowOf(page, 'Angola')).toContain('Kalandula FallsVisited')
  await expectText(list).toMatch(/^miss .* invalidated/)

  // So does an edit in a second tab, while the first is left alone.
  const second = await open('/')
  await edit(second, 'Anguilla', 'Wishlist', 'Shoal Bay')
  await expectText(rowOf(page, 'Anguilla')).toContain('Shoal BayWishlist')
  await expectText(travelsOf(page)).toContain('Visited7Wishlist5')

  // Evicting by pattern in the panel refetches the list in full, and spares the totals.
  await expectText(list).toMatch(/^miss .* invalidated/)
  const before = statuses(LIST)
  await press(page, 'Open fetch-cache devtools')
  await page.getByRole('textbox', { name: 'Pattern' }).fill('/api/countries*')
  await page.getByText('3 entries match').waitFor()
  await press(page, 'Evict matching entries')
  await expectText(list).toMatch(/^miss .* there was no copy/)
  expect(statuses(LIST)).toEqual([...before, 200])
  await expectText(labelOf(page, '/api/summary')).not.toContain('there was no copy')

  // The other account has its own data, in both tabs, and an unsaved note does not carry over.
  const note = second.getByRole('textbox', { name: 'Note' })
  await note.fill('Unsaved')
  await choose(page, 'Tour guide')
  await expectText(rowOf(page, 'Algeria')).toContain('Desert groups')
  await expectText(page.getByRole('main')).not.toMatch(/Kalandula|Shoal Bay|Lake Koman/)
  await expectText(travelsOf(second)).toContain('Visited10Wishlist3')
  expect(await note.inputValue()).toBe('')
  await second.close()

  // Offline in the panel, a stored page still opens, and one never seen says that it cannot.
  await follow(page, 'Algeria')
  await expectText(page.getByRole('article')).toContain('Algiers')
  const offline = page.getByRole('checkbox', { name: 'Offline' })
  await offline.check()
  await page.goBack()
  await expectText(rowOf(page, 'Algeria')).toContain('Desert groups')
  await follow(page, 'Albania')
  const alert = page.getByRole('article').getByRole('alert')
  await expectText(alert).toContain('cannot be reached')
  await offline.uncheck()
  await alert.getByRole('button', { name: 'Try again' }).click()
  await expectText(page.getByRole('article')).toContain('Tirana')

  // Really offline an hour later, the expired copy stands in.
  await context.setOffline(true)
  await context.clock.setSystemTime(Date.now() + 3_600_000)
  await page.goBack()
  await expectText(list).toMatch(/^stale .* out of reach/)
  await expectText(rowOf(page, 'Algeria')).toContain('Desert groups')
})
