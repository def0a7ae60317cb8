import { expect, test } from 'vitest'
import { store, withFaultySite } from '../faults/faulty-site.js'

const visit = withFaultySite()
const scopesHeard = (tab, count) =>
  tab.page
    .waitForFunction(
      (wanted) => events.filter(({ type }) => type === 'scope').length >= wanted,
      count,
    )
    .then(() => tab.heard('scope'))

async function twoTabs(scope) {
  const site = await visit()
  const [one, two] = [await site.openTab({ scope }), await site.openTab({ scope })]
  await store(one, '/me')
  await store(two, '/me')
  return { ...site, one, two }
}

test('a tab caches again when its own user is back', async () => {
  const { one, two } = await twoTabs('ann')
  await one.run(() => Promise.all([cache.setScope('bob'), cache.setScope('ann')]))
  await expect.poll(async () => (await two.get('/me')).text).not.toBe('1')
  await expect.poll(async () => (await two.get('/me')).outcome).toBe('hit')
  expect(await two.run(() => cache.state().scope)).toBe('ann')
})

test('a signed-out tab hears of each user that another tab sets, and of the sign-out', async () => {
  const { one, two } = await twoTabs(null)
  await one.run(() => cache.setScope('bob'))
  await scopesHeard(two, 1)
  expect(await two.get('/me')).toMatchObject({ outcome: 'bypass', reason: 'scope-changed' })
  await one.run(() => cache.setScope('carl'))
  await scopesHeard(two, 2)
  await one.run(() => cache.setScope(null))
  expect(await scopesHeard(two, 3)).toMatchObject([
    { previous: null, elsewhere: 'bob', remote: true },
    { elsewhere: 'carl' },
    { scope: null, elsewhere: null },
  ])
})

test('a tab that follows `elsewhere` ends up with the same user, and no echo', async () => {
  const { one, two } = await twoTabs('ann')
  for (const tab of [one, two])
    await tab.run(() =>
      cache.subscribe(
        (event) => event.type === 'scope' && event.remote && cache.setScope(event.elsewhere),
      ),
    )
  await one.run(() => cache.setScope('bob'))
  await scopesHeard(two, 2)
  await store(two, '/me')
  await store(one)
  expect(await one.heard('scope')).toHaveLength(1)
  await expect.poll(async () => (await one.get('/me')).outcome).toBe('hit')

  // The follower hears of Carl only when Ann is back already.
  await one.run(() => Promise.all([cache.setScope('carl'), cache.setScope('ann')]))
  await expect.poll(() => two.run(() => cache.state().scope)).toBe('ann')
  await store(two)
  await store(one)
  expect((await one.heard('scope')).map(({ scope }) => scope)).toEqual(['bob', 'carl', 'ann'])
})

test('a second `setScope(null)` waits for the deletion too', async () => {
  const { one } = await twoTabs('ann')
  const stored = await one.run(async () => {
    void cache.setScope(null)
    await cache.setScope(null)
    return dump()
  })
  expect(stored).not.toContain('/me')
})

test('a tab that slept through a long log keeps its scope and the stored entries', async () => {
  const { one, two } = await twoTabs('ann')
  await two.run(() => dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true })))
  await one.run(async () => {
    for (let index = 0; index < 2; index++) await cache.invalidate('/other').then(cache.flush)
    // As if hundreds more had pushed the first of them out of the log.
    const { revision } = JSON.parse(await dump())[0].at(-1)
    await rewrite('log', (row) => (row.revision === revision ? row : undefined))
  })
  await two.run(() => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })))
  expect((await two.heard('invalidate'))[0]).toMatchObject({ cause: 'catch-up' })
  expect(await two.get('/me')).toMatchObject({ outcome: 'hit', source: 'store' })
})
