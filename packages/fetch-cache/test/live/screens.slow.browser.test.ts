import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { freeze, poll } from '../outbox/site.js'
import { withChromium } from '../support/browser.js'
import { control } from '../support/server.js'
import { eventServer } from './event-server.js'

const visit = withChromium({ app: `${import.meta.dirname}/react-page.ts` })

/** Tabs that show a counter, whose responses are fresh for an hour and take `readMs`. */
async function openScreens(count, readMs = 0) {
  const server = eventServer()
  const counter = { value: 0, isDown: false }
  const { openTab } = await visit(async (request, res) => {
    if (counter.isDown) return void res.destroy()
    if (request.url !== '/counter') return server.answer(request, res)
    const body = JSON.stringify({ value: counter.value })
    await sleep(readMs)
    return control('max-age=3600', { 'content-type': 'application/json' }, { body })
  })
  // A frozen tab may be in a transaction, and the others must not wait for it longer than they would.
  const load = (tab) => tab.run("realWaits(), import('/_/app.js').then(() => {})")
  const tabs = await Promise.all(Array.from({ length: count }, () => openTab(null)))
  await Promise.all(tabs.map(load))

  const inEach = (script) => Promise.all(tabs.map((tab) => tab.run(script)))
  const showLatest = () =>
    poll(() => inEach(() => document.querySelector('h1')?.textContent)).toEqual(
      tabs.map(() => String(counter.value)),
    )
  const haveOneHolder = () =>
    poll(async () => {
      const holders = await inEach(() => stream.isHolder() && stream.state())
      return holders.filter(Boolean)
    }).toEqual(['open'])
  await haveOneHolder()
  await showLatest()

  function change() {
    server.send(`id: ${++counter.value}\ndata: /counter\n\n`)
  }
  return { server, counter, tabs, load, inEach, showLatest, haveOneHolder, change }
}

test('ten tabs hold one connection, through a holder that is closed and one that is frozen', async () => {
  const { server, tabs, inEach, showLatest, haveOneHolder, change } = await openScreens(10)
  const takeHolder = async () =>
    tabs.splice((await inEach(() => stream.isHolder())).indexOf(true), 1)[0]
  async function expectAllToFollow(connections) {
    await haveOneHolder()
    await poll(() => server.open.size).toBe(connections)
    change()
    await showLatest()
  }

  await expectAllToFollow(1)
  await (await takeHolder()).page.close()
  change()
  await expectAllToFollow(1)

  const frozen = await takeHolder()
  const thaw = await freeze(frozen.page)
  change()
  // A tab that is stopped without warning cannot close its own connection.
  await expectAllToFollow(2)
  await thaw()
  tabs.push(frozen)
  await expectAllToFollow(1)
})

test('at 50 events a second and 300 ms a read, screens keep moving and end on the last value', async () => {
  const { inEach, showLatest, change } = await openScreens(3, 300)
  const events = setInterval(change, 20)
  try {
    await poll(async () => Math.min(...(await inEach(() => shown.length)))).toBeGreaterThan(12)
  } finally {
    clearInterval(events)
  }
  await showLatest()
  for (const { reads, shown } of await inEach(() => ({ reads, shown }))) {
    expect(reads.most).toBe(1)
    expect(shown).toEqual(shown.toSorted((one, other) => one - other))
  }
})

test('nothing old stays on screen after the server restarts, or after a reload', async () => {
  const { server, counter, tabs, load, showLatest, change } = await openScreens(2)
  change()
  await showLatest()
  counter.isDown = true
  server.hangUp()
  await poll(() => tabs[0].run(() => stream.state())).toBe('waiting')
  counter.value++
  counter.isDown = false
  await showLatest()

  await tabs.pop().page.close()
  await tabs[0].reload()
  counter.value++
  await load(tabs[0])
  await showLatest()
})
