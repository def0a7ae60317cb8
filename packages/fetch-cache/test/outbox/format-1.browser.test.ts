import { expect, test } from 'vitest'
import fixture from './fixtures/outbox-1.json'
import { pathsOf, poll, withOutboxes } from './site.js'

const visit = withOutboxes()
const ANN = { cache: { scope: 'ann' } }

/** Makes the fixture's database with plain IndexedDB. In the file, a body is a list of bytes. */
async function install({ name, version, stores, records }) {
  const opening = indexedDB.open(name, version)
  const revive = (key, value) => {
    if (key === 'body' && value) return new Uint8Array(value).buffer
    return key === 'url' ? value.replace('ORIGIN', origin) : value
  }
  opening.onupgradeneeded = () => {
    for (const [table, { indexes, ...options }] of Object.entries(stores)) {
      const store = opening.result.createObjectStore(table, options)
      for (const [index, unique] of Object.entries(indexes))
        store.createIndex(index, index, { unique })
      for (const record of JSON.parse(JSON.stringify(records[table]), revive)) store.add(record)
    }
  }
  await new Promise((resolve) => (opening.onsuccess = resolve))
  opening.result.close()
}

async function openOn(change = () => {}) {
  const site = await visit({})
  const tab = await site.openTab({ ...ANN, outbox: false })
  const database = structuredClone(fixture)
  change(database.records)
  await tab.run(install, database)
  await tab.run(() => startOutbox())
  return { ...site, tab }
}

test('a database of format 1 is listed and sent', async () => {
  const { tab, requests } = await openOn()
  expect(await tab.list()).toMatchObject([
    { id: 'a', state: 'failed', status: 403 },
    { id: 'b', state: 'sending', meta: { name: 'add-todo' } },
    { id: 'c', state: 'waiting', attempts: 0, queuedAt: 1_900_000_000_000 },
  ])
  await tab.after(1000, tab.list).toHaveLength(1)
  expect(requests).toMatchObject([
    { method: 'POST', url: '/todos', body: 'hi', headers: { 'idempotency-key': '"b"' } },
    { method: 'PUT', url: '/todos/1', body: '' },
  ])
  expect((await tab.heard('invalidate'))[0].pattern).toContain('/counts')
})

test('the same writes are still stored as the fixture has them', async () => {
  const { openTab, requests } = await visit(({ number }) =>
    number === 1 ? { status: 403 } : undefined,
  )
  const tab = await openTab({ ...ANN, outbox: false })
  await tab.run(() => {
    Date.now = () => 1_900_000_000_000
    startOutbox()
  })
  const ids = [
    await tab.add('/refused', { method: 'DELETE' }),
    await tab.add('/todos', {
      body: 'hi',
      meta: { name: 'add-todo' },
      caching: { invalidates: '/counts' },
    }),
    await tab.add('/todos/1', { method: 'PUT', credentials: 'include' }),
  ]
  await poll(() => requests.length).toBe(2)
  const text = await tab.run(async () =>
    JSON.stringify(await tables(), (key, value) =>
      key === 'body' && value ? [...new Uint8Array(value)] : value,
    ).replaceAll(origin, 'ORIGIN'),
  )
  const records = JSON.parse(ids.reduce((all, id, at) => all.replaceAll(id, 'abc'[at]), text))
  for (const table of Object.values(records))
    table.sort((one, other) => one.id.localeCompare(other.id))
  expect(records).toEqual(fixture.records)
})

test('a write of a later format is kept, and nothing overtakes it', async () => {
  const { tab, requests } = await openOn((records) => {
    records.heads[1].format = 2
    records.progress.pop()
  })
  await tab.advance(60_000)
  expect(await tab.list()).toMatchObject([
    { id: 'a' },
    { id: 'b', attempts: 0 },
    { id: 'c', attempts: 0 },
  ])
  await tab.run(() => outbox.discard('b'))
  await poll(tab.list).toHaveLength(1)
  expect(pathsOf(requests)).toEqual(['/todos/1'])
})

test('a write that has lost its body fails, and is not sent empty', async () => {
  const { tab, requests } = await openOn((records) => records.payloads.splice(1, 1))
  await tab.after(1000, tab.list).toMatchObject([{ id: 'a' }, { id: 'b', state: 'failed' }])
  expect(pathsOf(requests)).toEqual(['/todos/1'])
})
