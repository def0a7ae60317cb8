import { expect, test } from 'vitest'
import { cardOf, expectText, follow, labelOf, LIST, press, rowOf, setServer } from './actions.js'
import { withPlayground } from './playground.js'

const visit = withPlayground('preview')

const tourOf = (page) => cardOf(page, 'See the cache at work')

/** The list, opened again after its copy has expired and the server has gone wrong. */
async function reopenList(trouble) {
  const { context, open, ...server } = await visit()
  const page = await open('/')
  await rowOf(page, 'Albania').waitFor()
  await expectText(labelOf(page, '/api/summary')).toMatch(/^miss/)
  await setServer(page, trouble)
  await follow(page, 'Lab')
  await context.clock.setSystemTime(Date.now() + 120_000)
  await follow(page, 'Countries')
  return { page, ...server }
}

test.each([
  ['Never answers', 'took too long', 'did not answer in time'],
  ['Answers 502', 'the server failed', 'The server failed (502)'],
  ['Is out of reach', 'out of reach', 'cannot be reached'],
])(
  'when the server %s, the copy shows as stale and can be checked',
  async (trouble, why, error) => {
    const { page, arrived } = await reopenList(trouble)
    const list = cardOf(page, 'Countries')
    const asked = () => arrived('GET').filter(({ url }) => url === LIST).length
    await expectText(labelOf(page, LIST)).toMatch(new RegExp(`^stale .*${why}`))
    await expectText(rowOf(page, 'Albania')).toContain('Lake Koman')

    const before = asked()
    await press(page, `Revalidate ${LIST}`)
    await expect.poll(asked).toBeGreaterThan(before)
    await expect.poll(() => list.textContent(), { timeout: 40_000 }).toContain(error)
    await expectText(labelOf(page, LIST)).toMatch(/^stale /)
    await expectText(rowOf(page, 'Albania')).toContain('Lake Koman')

    await setServer(page, 'Works')
    await list.getByRole('button', { name: 'Try again' }).click()
    await expectText(labelOf(page, LIST)).toMatch(/^304 /)
  },
)

test('with no copy, a server that hangs ends in an error and a way to try again', async () => {
  const page = await (await visit()).open('/')
  await rowOf(page, 'Albania').waitFor()
  await setServer(page, 'Never answers')
  await follow(page, 'Albania')
  const alert = page.getByRole('article').getByRole('alert')
  await expectText(alert).toContain('did not answer in time')
  await setServer(page, 'Works')
  await alert.getByRole('button', { name: 'Try again' }).click()
  await expectText(page.getByRole('article')).toContain('Tirana')
})

test('the tour and the totals claim nothing while the server fails', async () => {
  const { page, statuses } = await reopenList('Answers 502')
  await expectText(labelOf(page, LIST)).toMatch(/^stale /)
  await expect.poll(() => statuses('/api/summary')).toEqual([200, 502])
  await expectText(labelOf(page, '/api/summary')).toMatch(/^stale /)
  await expectText(labelOf(page, '/api/summary')).not.toContain('refreshed')
  await follow(page, 'Albania')
  await expectText(labelOf(page, '/api/countries/AL')).toMatch(/^failed /)
  await expectText(tourOf(page)).not.toContain('Done.')
  // Only the tips, which are fresh for an hour, can have been a hit.
  await expectText(tourOf(page)).toMatch(/\.[01] of \d+ requests were hits/)
})

test("in the panel's offline mode, a stored page opens and an unseen one says why not", async () => {
  const page = await (await visit()).open('/')
  await follow(page, 'Algeria')
  await expectText(page.getByRole('article')).toContain('Algiers')
  await press(page, 'Open fetch-cache devtools')
  await page.getByRole('radio', { name: 'Offline' }).check()
  await page.goBack()
  await follow(page, 'Albania')
  await expectText(page.getByRole('article').getByRole('alert')).toContain('cannot be reached')
})
