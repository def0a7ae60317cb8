import { expect, test } from 'vitest'
import { control, gate } from '../support/server.js'
import { pathsOf, poll, withOutboxes } from './site.js'

const visit = withOutboxes()
const first = (tab) => async () => (await tab.list())[0]
const goOnline = (tab) => tab.run(() => void dispatchEvent(new Event('online')))

test('a write is stored before it is sent, gets the token of the day, and invalidates', async () => {
  const held = gate()
  const { openTab, requests } = await visit(({ method }) =>
    method === 'GET' ? control('max-age=60') : held.opened,
  )
  const tab = await openTab({ cache: { scope: 'ann' } })
  for (const url of ['/todos', '/counts', '/other']) await tab.get(url)
  await tab.run(() => cache.setMode('offline'))
  const id = await tab.add('/todos', { caching: { invalidates: '/counts' } })
  await tab.run(() => {
    globalThis.token = 'today'
    cache.setMode('normal')
  })
  await poll(() => requests[3]?.headers.authorization).toBe('today')
  expect(await tab.list()).toMatchObject([{ id, method: 'POST', state: 'sending', attempts: 1 }])
  expect(JSON.stringify(await tab.run(() => tables()))).not.toContain('today')
  held.open({ status: 201, body: 'made' })
  expect(await tab.answerOf(id)).toEqual({ status: 201, text: 'made' })
  expect(await tab.list()).toEqual([])
  const outcomes = []
  for (const url of ['/todos', '/counts', '/other']) outcomes.push((await tab.get(url)).outcome)
  expect(outcomes).toEqual(['miss', 'miss', 'hit'])
})

test('401, 408, 429 and 5xx are tried again with one key, and later writes wait', async () => {
  const statuses = [401, 408, 429, 500, 503]
  let attempts = 1
  // Not by the number of requests, since Chromium may repeat a 408 by itself.
  const { openTab, requests } = await visit(() => ({ status: statuses[attempts - 1] }))
  const tab = await openTab()
  const id = await tab.add('/first')
  const second = await tab.add('/second')
  for (const status of statuses) {
    await poll(first(tab)).toMatchObject({ state: 'waiting', status, attempts })
    attempts++
    await goOnline(tab)
  }
  await tab.answerOf(second)
  expect(pathsOf(requests).indexOf('/second')).toBe(requests.length - 1)
  const keys = requests.map((request) => request.headers['idempotency-key'])
  expect(new Set(keys)).toEqual(new Set([`"${id}"`, `"${second}"`]))
})

test('with no answer it never gives up, and backs off to half a minute', async () => {
  let down = true
  const { openTab } = await visit((_, res) => (down ? void res.destroy() : {}))
  const tab = await openTab()
  const id = await tab.add('/a')
  for (let attempts = 1; attempts <= 12; attempts++) {
    await poll(first(tab)).toMatchObject({
      state: 'waiting',
      attempts,
      error: expect.stringContaining('fetch'),
    })
    if (attempts < 12) await goOnline(tab)
  }
  await poll(() => tab.run(() => pauses().some((ms) => ms > 10_000 && ms <= 30_000))).toBe(true)
  down = false
  await tab.advance(30_000)
  expect(await tab.answerOf(id)).toMatchObject({ status: 200 })
})

test('an attempt that hangs is given up, and made again', async () => {
  const { openTab, requests } = await visit(({ number }) => (number > 1 ? {} : undefined))
  const tab = await openTab()
  await tab.add('/a', { method: 'PUT' })
  await poll(() => requests.length).toBe(1)
  await tab.advance(60_000)
  await requests[0].closed
  await poll(first(tab)).toMatchObject({ error: expect.stringContaining('no answer came in time') })
  await tab.after(1000, tab.list).toEqual([])
})

test('Retry-After is waited for, also after a reload', async () => {
  const { openTab, requests } = await visit(({ number }) =>
    number > 1 ? {} : { status: 429, headers: { 'retry-after': '600' } },
  )
  const tab = await openTab()
  await tab.add('/a')
  await poll(first(tab)).toMatchObject({ status: 429 })
  await tab.reload()
  await poll(() => tab.run(() => Math.max(...pauses()))).toBeGreaterThan(500_000)
  expect(requests).toHaveLength(1)
  await tab.advance(600_000)
  await poll(tab.list).toEqual([])
})

test('the tenth refusal fails a write, and retry gives it ten more', async () => {
  const { openTab, requests } = await visit({ status: 503, headers: { 'retry-after': '0' } })
  const tab = await openTab()
  const id = await tab.add('/a')
  expect(await tab.answerOf(id)).toEqual({ status: 503, text: '10' })
  expect(await tab.list()).toMatchObject([{ state: 'failed', attempts: 10, status: 503 }])
  await tab.run((one) => outbox.retry(one), id)
  await poll(first(tab)).toMatchObject({ state: 'failed', attempts: 20 })
  expect(requests).toHaveLength(20)
})

test('failed writes stay until retry or discard, and later ones go on', async () => {
  let status = 422
  const { openTab, requests } = await visit(({ url }) => (url === '/good' ? {} : { status }))
  const tab = await openTab()
  const bad = []
  for (let count = 0; count < 10; count++) bad.push(await tab.add('/bad'))
  await tab.answerOf(await tab.add('/good'))
  expect(await tab.answerOf(bad[0])).toEqual({ status: 422, text: '1' })
  expect(await tab.heard('failed')).toHaveLength(10)
  await tab.reload()
  expect(await tab.list()).toMatchObject(bad.map((id) => ({ id, state: 'failed', status: 422 })))
  status = 200
  await tab.run((ids) => Promise.all([outbox.discard(ids[0]), outbox.retry(ids[9])]), bad)
  await poll(async () => (await tab.list()).map(({ id }) => id)).toEqual(bad.slice(1, 9))
  expect(requests).toHaveLength(12)
})

test('discard ends an attempt under way, and the next write goes', async () => {
  const { openTab, requests } = await visit(({ url }) => (url === '/next' ? {} : undefined))
  const [tab, other] = [await openTab(), await openTab()]
  const id = await tab.add('/stuck')
  const next = await tab.add('/next')
  await poll(() => requests.length).toBe(1)
  await other.run((one) => outbox.discard(one), id)
  expect(await tab.answerOf(id)).toBe('AbortError')
  await tab.advance(5000)
  await requests[0].closed
  expect(await tab.answerOf(next)).toMatchObject({ status: 200 })
  expect(await tab.heard('discarded')).toMatchObject([{ write: { id }, remote: true }])
})

test('a redirect, an empty answer and an answer that is cut off all count as delivered', async () => {
  const { openTab, requests } = await visit(({ url }, res) => {
    if (url === '/moved') return { status: 303, headers: { location: '/empty' } }
    if (url === '/empty') return { status: 204 }
    res.writeHead(200, { 'content-length': 100 }).write('part', () => res.socket.end())
  })
  const tab = await openTab()
  expect(await tab.answerOf(await tab.add('/moved'))).toMatchObject({ status: 204 })
  expect(await tab.answerOf(await tab.add('/moved', { redirect: 'manual' }))).toMatchObject({
    status: 0,
  })
  await tab.add('/cut')
  await poll(tab.list).toEqual([])
  expect(pathsOf(requests)).toEqual(['/moved', '/empty', '/moved', '/cut'])
})

test('a prepare or a listener that throws loses nothing', async () => {
  const { openTab, requests } = await visit({})
  const tab = await openTab()
  await tab.run(() => {
    globalThis.onPrepare = () => Promise.reject(new Error('No token'))
    outbox.subscribe(() => {
      throw new Error('Bad listener')
    })
  })
  const id = await tab.add('/a')
  await poll(first(tab)).toMatchObject({ state: 'waiting', error: 'Error: No token' })
  await tab.run(() => delete globalThis.onPrepare)
  await tab.run((one) => outbox.retry(one), id)
  await tab.answerOf(id)
  expect(requests).toHaveLength(1)
  expect((await tab.heard('error'))[0]).toMatchObject({ source: 'callback' })
})
