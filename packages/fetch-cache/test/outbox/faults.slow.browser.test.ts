import { expect, test } from 'vitest'
import { bundle } from '../support/bundle.js'
import { gate, serve } from '../support/server.js'
import { startFaultyBrowser, STEPS } from './faulty-browser.js'
import { poll } from './site.js'

const FAULTS = ['close', 'crash', 'freeze', 'freeze and switch user', 'kill']
const WRITES_PER_ROUND = 25
const PAGE =
  '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/_/page.js"></script>'

/** Park and Miller's generator. */
function seeded(seed) {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647
}

/** An API that honours `Idempotency-Key`, and now and then hangs up before or after it commits. */
async function startApi(onArrival) {
  const random = seeded(15)
  const serveScript = await bundle({
    page: `${import.meta.dirname}/../support/page-script.ts`,
    extras: `${import.meta.dirname}/page.ts`,
  })
  const keys = new Set()
  const applied = []
  const hangUps = { before: 0, after: 0 }
  const server = await serve(
    async ({ headers, body }, res) => {
      const luck = random()
      if (luck < 0.02) return void (hangUps.before++, res.destroy())
      if (!keys.has(headers['idempotency-key'])) applied.push(JSON.parse(body))
      keys.add(headers['idempotency-key'])
      await onArrival(headers.authorization)
      if (luck < 0.04) return void (hangUps.after++, res.destroy())
      return { status: 201 }
    },
    (req, res) =>
      req.url === '/_/'
        ? res.setHeader('content-type', 'text/html').end(PAGE)
        : serveScript(req, res),
  )
  return { ...server, applied, hangUps }
}

test('1,000 writes from three tabs arrive once, in order and as their user, whatever fails', async () => {
  const random = seeded(1000)
  const stored = []
  let numbers = 0
  let user = 'ann'
  let tabs = []
  let victim
  let stopped = gate()

  const api = await startApi((name) =>
    tabs
      .find((tab) => tab.name === name)
      ?.run(() => reach('at the server'))
      .catch(() => {}),
  )
  const browser = await startFaultyBrowser(`${api.url}/_/`, (tab) => {
    // Only the first tab to reach the step is struck.
    if (victim) return void tab.thaw().catch(() => {})
    victim = tab
    tab.struck.open()
    stopped.open()
  })
  const running = () => tabs.filter((tab) => tab !== victim)
  const tell = (tab, script, argument) =>
    Promise.race([tab.run(script, argument), tab.struck.opened])
  const tellAll = (script, argument) =>
    Promise.all(running().map((tab) => tell(tab, script, argument)))
  const drained = () =>
    expect
      .poll(() => running()[0].run(() => outbox.list()), { timeout: 120_000, interval: 200 })
      .toEqual([])

  async function openTabs() {
    while (tabs.length < 3) tabs.push(await browser.openTab(user))
  }

  async function addWrites(count) {
    for (const goal = stored.length + count; stored.length < goal;) {
      const write = { number: numbers++, user }
      const tab = running()[Math.floor(random() * running().length)]
      // If the tab is struck first, nobody was told that the write is stored, and it may not be.
      if (await tell(tab, (body) => add('/writes', { body }), JSON.stringify(write)))
        stored.push(write)
    }
  }

  /** As the guide says: leave the scope, change the cookie, enter the new scope. */
  async function switchUser() {
    user = user === 'ann' ? 'bob' : 'ann'
    await running()[0].run(() => cache.setScope(null))
    await poll(() => tellAll(() => !cache.state().scope && !fetching)).not.toContain(false)
    await browser.signIn(user)
    for (const tab of running()) await tab.run((scope) => cache.setScope(scope), user)
  }

  await browser.signIn(user)
  await openTabs()
  for (const fault of FAULTS) {
    for (const step of STEPS) {
      const early = Math.floor(random() * (WRITES_PER_ROUND - 5))
      await addWrites(early)
      await tellAll((name) => void (globalThis.stopAt = name), step)
      await addWrites(WRITES_PER_ROUND - early)
      await stopped.opened
      await tellAll(() => void (globalThis.stopAt = undefined))

      if (fault === 'kill') {
        await browser.killAndRestart()
        await browser.signIn(user)
        tabs = []
      } else if (fault === 'close' || fault === 'crash') {
        await victim[fault]()
        tabs = running()
      } else {
        if (fault !== 'freeze') await switchUser()
        await drained()
        await victim.thaw()
        victim.struck = gate()
        if (fault !== 'freeze') {
          await poll(() => victim.run(() => cache.state().scope)).toBeUndefined()
          await victim.run((scope) => cache.setScope(scope), user)
        }
      }
      victim = undefined
      stopped = gate()
      await openTabs()
    }
  }
  await drained()
  await switchUser()
  await drained()

  expect(stored).toHaveLength(1000)
  const promised = new Set(stored.map(({ number }) => number))
  for (const name of ['ann', 'bob']) {
    const own = (writes) =>
      writes.filter((write) => write.user === name && promised.has(write.number))
    expect(own(api.applied)).toEqual(own(stored))
  }
  expect(new Set(api.applied.map(({ number }) => number)).size).toBe(api.applied.length)
  const asAnother = api.requests.filter(
    ({ headers, body }) => headers.cookie !== `user=${JSON.parse(body).user}`,
  )
  expect(asAnother).toEqual([])
  expect(Math.min(api.hangUps.before, api.hangUps.after)).toBeGreaterThan(5)
  expect(await tabs[0].run(() => tables())).toMatchObject({ heads: [], payloads: [] })
}, 560_000)
