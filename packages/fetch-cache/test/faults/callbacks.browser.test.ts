import { expect, test } from 'vitest'
import { errorsOf, store, withFaultySite } from './faulty-site.js'

const visit = withFaultySite()
const REPORTED = 'callback: Error: broken'

async function openTab() {
  const tab = await (await visit()).openTab(null)
  await tab.run(() => {
    globalThis.throws = () => {
      throw new Error('broken')
    }
    globalThis.rejects = async () => throws()
  })
  return tab
}

test.each(['throws', 'rejects'])(
  'a subscriber that %s harms no request or other subscriber',
  async (how) => {
    const tab = await openTab()
    await tab.run((name) => {
      start()
      cache.subscribe(globalThis[name])
      globalThis.later = []
      cache.subscribe(({ type }) => later.push(type))
    }, how)
    await store(tab, '/')
    expect(await tab.get('/')).toMatchObject({ outcome: 'hit', text: '1' })
    expect(await tab.run(() => cache.invalidate('/'))).toBe(1)
    expect(await tab.run(() => later)).toEqual(
      expect.arrayContaining(['request', 'store', 'invalidate']),
    )
    expect(new Set(await errorsOf(tab))).toEqual(new Set([REPORTED]))
  },
)

test.each([
  ['match', 'throws', 'GET'],
  ['key', 'throws', 'GET'],
  ['storeIf', 'throws', 'GET'],
  ['storeIf', 'rejects', 'GET'],
  ['readOnly', 'throws', 'POST'],
  ['readOnly', 'rejects', 'POST'],
])("a rule's %s that %s leaves the request to the server", async (option, how, method) => {
  const tab = await openTab()
  await tab.run(
    ([name, fault]) => start({ rules: [{ match: '*', [name]: globalThis[fault] }] }),
    [option, how],
  )
  for (const text of ['1', '2']) {
    expect(await tab.get('/', { method })).toMatchObject({ status: 200, text })
  }
  expect(new Set(await errorsOf(tab))).toEqual(new Set([REPORTED]))
  expect(await tab.run(() => cache.entries())).toEqual([])
})

test("a rule's invalidates that throws outdates everything, in storage too", async () => {
  const tab = await openTab()
  await tab.run(() => start({ rules: [{ match: '/orders', invalidates: throws }] }))
  await store(tab, '/stock')
  expect(await tab.get('/orders', { method: 'POST' })).toMatchObject({ status: 200, text: '2' })
  expect(await errorsOf(tab)).toEqual([REPORTED])
  await tab.reload({})
  expect(await tab.get('/stock')).toMatchObject({ reason: 'invalidated', text: '3' })
})
