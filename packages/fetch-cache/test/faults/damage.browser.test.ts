import { describe, expect, test } from 'vitest'
import { errorsOf, isStoring, store, withFaultySite } from './faulty-site.js'

const visit = withFaultySite()

describe('a record that cannot be trusted', () => {
  const DAMAGE = {
    'is of a newer format': () => rewrite('heads', (row) => ({ ...row, format: 2 })),
    'has only its id': () => rewrite('heads', ({ id }) => ({ id })),
    'has no headers': () => rewrite('heads', (row) => ({ ...row, headers: null })),
    'has a header that Response refuses': () =>
      rewrite('heads', (row) => ({ ...row, headers: [['a b', '\n']] })),
    'has a hole among its headers': () =>
      rewrite('heads', (row) => ({ ...row, headers: Array(1) })),
    'has an impossible status': () => rewrite('heads', (row) => ({ ...row, status: 99 })),
    'has no time': () => rewrite('heads', (row) => ({ ...row, storedAt: NaN })),
    // No invalidation would find it.
    'is missing from the index': () => rewrite('heads', (row) => ({ ...row, terms: [] })),
    'has lost its body': () => rewrite('bodies', () => undefined),
    'has a body of another length': () =>
      rewrite('bodies', (row) => ({ ...row, body: new Uint8Array(9) })),
    'has a body that is not bytes': () => rewrite('bodies', (row) => ({ ...row, body: '1' })),
  }

  test.each(Object.keys(DAMAGE))('is a miss and is replaced if it %s', async (damage) => {
    const tab = await (await visit()).openTab()
    await store(tab, '/')
    await tab.run(DAMAGE[damage])
    await tab.reload()
    expect(await tab.get('/')).toMatchObject({ status: 200, outcome: 'miss', text: '2' })
    expect(await errorsOf(tab)).toEqual([expect.stringContaining('damaged or of a newer format')])
    await tab.run(() => cache.flush())
    await tab.reload()
    expect(await tab.get('/')).toMatchObject({ source: 'store', text: '2' })
    expect(await errorsOf(tab)).toEqual([])
  })

  test('is left out of listings, and deleted by an invalidation that may mean it', async () => {
    const tab = await (await visit()).openTab()
    await store(tab, '/newer', '/sound')
    await tab.run(() =>
      rewrite('heads', (row) => (row.url.endsWith('/newer') ? { ...row, format: 2 } : row)),
    )
    await tab.reload()
    const sound = [{ url: expect.stringMatching(/sound$/) }]
    expect(await tab.run(() => cache.entries())).toMatchObject(sound)
    expect((await tab.run(() => cache.snapshot())).entries).toMatchObject(sound)
    await tab.run(() => cache.invalidate('/newer'))
    expect(
      await tab.run(async () => JSON.parse(await dump())[1].filter((row) => !row.body)),
    ).toMatchObject(sound)
  })

  test('goes with clear(), even if no index leads to it', async () => {
    const tab = await (await visit()).openTab()
    await store(tab, '/private')
    await tab.run(DAMAGE['has only its id'])
    await tab.run(() => cache.clear())
    expect(await tab.run(() => dump())).not.toContain('/private')
  })
})

describe('damaged bookkeeping', () => {
  test('is worked out again if the totals are unreadable', async () => {
    const tab = await (await visit()).openTab({ limits: { entries: 2 } })
    await store(tab, '/1', '/2')
    await tab.run(() => rewrite('state', () => 'nonsense'))
    await store(tab, '/3')
    await tab.reload()
    const entries = await tab.run(() => cache.entries())
    expect(entries.map(({ url }) => url.at(-1)).sort()).toEqual(['2', '3'])
  })

  test('does not count entries that were deleted by hand against the limit', async () => {
    const tab = await (await visit()).openTab({ limits: { entries: 3 } })
    await store(tab, '/1', '/2', '/3')
    await tab.run(() => rewrite('heads', () => undefined))
    await tab.reload()
    await store(tab, '/4', '/5')
    await tab.reload()
    expect(await tab.run(() => cache.entries())).toHaveLength(2)
  })

  test('takes an unreadable change in the log for one that outdates everything', async () => {
    const { openTab } = await visit()
    const [away, tab] = [await openTab(), await openTab()]
    await store(away, '/todos')
    await away.run(() => dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true })))
    await tab.run(() => cache.invalidate('/todos'))
    await tab.run(() => rewrite('log', ({ revision }) => ({ revision, change: { id: 'x' } })))
    await away.run(() => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })))
    expect(await away.heard('invalidate')).toMatchObject([{ cause: 'catch-up' }])
    expect(await away.get('/todos')).toMatchObject({ outcome: 'miss', text: '2' })
    expect(await isStoring(away)).toBe(true)
  })
})

test('messages that this release cannot read fail nothing', async () => {
  const { openTab } = await visit()
  const [tab, other] = [await openTab(), await openTab()]
  await store(tab, '/todos')
  await other.run(() => {
    const channel = new BroadcastChannel(DATABASE)
    const unreadable = [
      null,
      'text',
      { type: 'later' },
      { type: 'change' },
      { type: 'change', change: { id: 'x', selectors: 1 }, touched: [] },
      { type: 'write', stored: [{ head: { format: 2, id: 1 } }], trimmed: [] },
    ]
    for (const message of unreadable) channel.postMessage(message)
  })
  await tab.heard('error')
  expect(await tab.get('/todos')).toMatchObject({ outcome: 'hit', text: '1' })
  await expect.poll(() => isStoring(tab), { timeout: 15_000 }).toBe(true)
})
