import { expect, test } from 'vitest'
import { freeze, poll, withTabs } from '../outbox/site.js'
import { INSECURE_HOST } from '../support/browser.js'
import { eventServer } from './event-server.js'

const visit = withTabs(() => {
  globalThis.stop = live('/events', { cache })
  globalThis.stream = cache.attachments()[0]
})
const stateOf = (tab) => () => tab.run(() => stream.state())
const patternsOf = (tab) => () =>
  tab.run(() =>
    events.filter(({ cause, soft }) => cause === 'live' && !soft).map(({ pattern }) => pattern),
  )

/** A holder, and a tab that has heard of it. */
async function twoTabs(cache) {
  const server = eventServer()
  const site = await visit(server.answer, { host: INSECURE_HOST })
  const holder = await site.openTab({ cache })
  await holder.after(300, stateOf(holder)).toBe('open')
  const other = await site.openTab({ cache })
  await poll(stateOf(other)).toBe('open')
  return { server, holder, other }
}

test.each([
  ['IndexedDB', {}],
  ['no store', { store: null }],
])('with a cache on %s, one connection serves both tabs', async (_, cache) => {
  const { server, holder, other } = await twoTabs(cache)
  await other.get('/todos')
  server.send('data: /todos\n\n')
  await holder.after(50, patternsOf(holder)).toEqual(['/todos'])
  await other.after(50, patternsOf(other)).toEqual(['/todos'])
  expect(await other.get('/todos')).toMatchObject({ outcome: 'miss' })
  expect(await other.heard('invalidate')).toContainEqual(
    expect.objectContaining({ cause: 'live', stream: expect.stringMatching(/\/events$/) }),
  )
  expect(server.connections).toHaveLength(1)
})

test.each([
  ['is closed', (tab) => tab.page.close()],
  ['stops', (tab) => tab.run(() => stop())],
  [
    'is told that it will be frozen',
    (tab) => tab.run(() => void document.dispatchEvent(new Event('freeze'))),
  ],
])('when the holder %s, another tab goes on from its last event', async (_, end) => {
  const { server, holder, other } = await twoTabs()
  server.send('id: 41\ndata: /a\n\n')
  await holder.after(50, patternsOf(other)).toEqual(['/a'])
  await end(holder)
  await other.after(300, () => server.connections.length).toBe(2)
  expect(server.connections[1].headers['last-event-id']).toBe('41')
  await poll(() => server.open.size).toBe(1)
})

test('a holder that falls silent is replaced, and when it wakes one connection is left', async () => {
  const { server, holder, other } = await twoTabs()
  const thaw = await freeze(holder.page)
  await other.after(1000, () => server.open.size).toBe(2)
  await thaw()
  await holder.after(1000, () => server.open.size).toBe(1)
  server.send('data: /a\n\n')
  await holder.after(50, () => other.advance(50).then(patternsOf(other))).toContain('/a')
})

test('a 204 stops every tab', async () => {
  const { server, holder, other } = await twoTabs()
  server.refusal = { status: 204 }
  await holder.run(() => void dispatchEvent(new Event('online')))
  await poll(stateOf(other)).toBe('closed')
  await other.advance(60_000)
  expect(await other.run(() => stream.isHolder())).toBe(false)
  expect(server.connections).toHaveLength(2)
})

test("when another tab signs a new user in, the old user's connection ends", async () => {
  const { server, holder, other } = await twoTabs({ scope: 'ann' })
  await other.run(() => cache.setScope('bob'))
  await server.connections[0].closed
  await poll(stateOf(holder)).toBe('paused')
  await other.after(300, stateOf(other)).toBe('open')
  expect(server.open.size).toBe(1)
})
