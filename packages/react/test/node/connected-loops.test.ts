// Queries that write, and users who write as regularly. Fake timers show that a loop has ended for good.
import { createFetchCache } from '@fetch-cache/core'
import { QueryClient, QueryObserver } from '@tanstack/react-query'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { connectQueryClient } from '../../src/index.js'
import { createStore } from '../support/connected-simulation.js'

// TanStack decides at import whether it is on a server, where it sets no timers.
vi.hoisted(() => vi.stubGlobal('window', {}))
vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] })

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const pass = (ms) => vi.advanceTimersByTimeAsync(ms)

const CLIENTS = {
  'at once': (send) => send(),
  'after an async interceptor': async (send) => {
    for (let step = 0; step < 20; step++) await Promise.resolve()
    return send()
  },
  'after a timer': (send) => sleep(5).then(send),
  'after a slow token': (send) => sleep(300).then(send),
}

/** Tabs on a server that answers every read with the number of writes so far. */
function openTabs(count, client = CLIENTS['at once'], rules = []) {
  const server = { reads: 0, writes: 0 }
  async function fetch(input, init) {
    const request = new Request(input, init)
    server[request.method === 'GET' || (await request.text()) === 'read' ? 'reads' : 'writes']++
    const { writes } = server
    await sleep(50)
    return Response.json(writes, { headers: { 'cache-control': 'max-age=600' } })
  }
  const store = createStore(3)
  const tabs = Array.from({ length: count }, () => {
    const cache = createFetchCache({
      baseUrl: 'https://api.test',
      shared: false,
      fetch,
      store,
      rules,
    })
    const queryClient = new QueryClient()
    onTestFinished(connectQueryClient(queryClient, { cache }))
    const send = (path, init) => client(async () => (await cache.fetch(path, init)).json())
    function show(key, queryFn = () => send(key)) {
      const observer = new QueryObserver(queryClient, { queryKey: [key], queryFn })
      onTestFinished(observer.subscribe(() => {}))
      return () => observer.getCurrentResult().data
    }
    return { cache, send, show }
  })
  return { server, tabs, ...tabs[0] }
}

async function expectRest(server) {
  await pass(60_000)
  const before = { ...server }
  await pass(120_000)
  expect(server).toEqual(before)
}

describe.each([1, 2])('in %i tabs', (count) => {
  test.each([
    ['at once', 'awaits', 2],
    ['after an async interceptor', 'awaits', 2],
    ['after an async interceptor', 'does not await', 8],
    ['after a timer', 'awaits', 8],
    ['after a timer', 'does not await', 8],
    ['after a slow token', 'awaits', 8],
    ['after a slow token', 'does not await', 8],
  ])(
    'a query whose client sends %s, and which %s a write, comes to rest',
    async (client, how, most) => {
      const { server, tabs, show } = openTabs(count, CLIENTS[client])
      const reader = show('/item')
      for (const tab of tabs) {
        tab.show('writer', async () => {
          const item = await tab.send('/item')
          const writing = tab.send('/item/seen', { method: 'PUT' })
          if (how === 'awaits') await writing
          return item
        })
      }
      await expectRest(server)
      expect(server.writes).toBeLessThanOrEqual(most * count)
      // Where the writer is in doubt, the last round's writes refetch no query that ran in it.
      expect(server.writes - reader()).toBeLessThanOrEqual(client.match(/timer|token/) ? count : 0)
    },
  )

  test.each(Object.keys(CLIENTS))(
    'queries that read by POST %s each follow a write once',
    async (client) => {
      const { server, tabs, send } = openTabs(count, CLIENTS[client])
      const shown = tabs.flatMap((tab) =>
        ['/rpc/a', '/rpc/b'].map((path) =>
          tab.show(path, () => tab.send(path, { method: 'POST', body: 'read' })),
        ),
      )
      await expectRest(server)
      expect(server.reads).toBeLessThanOrEqual(2 * shown.length)
      server.reads = 0
      void send('/rpc/a', { method: 'POST', body: 'write' })
      await expectRest(server)
      expect(shown[0]()).toBe(1)
      expect(server.reads).toBeLessThanOrEqual(shown.length)
    },
  )
})

test('a query that sets a timer for its write comes to rest too', async () => {
  const { server, send, show } = openTabs(1)
  show('writer', () =>
    send('/item').finally(() => setTimeout(() => send('/item', { method: 'PUT' }))),
  )
  await expectRest(server)
})

test('a write that a rule knows for one is not taken for a late query’s read', async () => {
  const rules = [
    { match: '/graphql', readOnly: async (request) => (await request.text()) === 'read' },
  ]
  const { cache, send, show } = openTabs(1, CLIENTS['after a timer'], rules)
  const read = () => send('/graphql', { method: 'POST', body: 'read' })
  const shown = show('first', read)
  // The key of a stored POST is hashed in another thread, which fake timers do not wait for.
  const shows = (value) => vi.waitFor(() => expect(shown()).toBe(value), { timeout: 30_000 })
  await shows(0)
  show('second', read)
  await pass(1)
  void cache.fetch('/graphql', { method: 'POST', body: 'write' })
  await shows(1)
})

describe('a user who keeps writing', () => {
  test.each([
    ['other values', 60, String],
    ['one value', 15, () => 'same'],
  ])('%s, each as the last refetch begins or ends, sees them all', async (_, times, bodyOf) => {
    for (const moment of ['begins', 'ends']) {
      const { server, send, show } = openTabs(1)
      const shown = show('/item')
      await pass(1000)
      for (let count = 1; count <= times; count++) {
        void send('/item', { method: 'PUT', body: bodyOf(count) })
        const hasCome = () => (moment === 'begins' ? server.reads > count : shown() === count)
        for (let ms = 0; ms < 300 && !hasCome(); ms += 10) await pass(10)
        expect(hasCome(), `write ${count}`).toBe(true)
      }
      await expectRest(server)
      expect(shown()).toBe(times)
    }
  })

  test('by POST, beside queries that do not use the cache, sees them all', async () => {
    const { send, show } = openTabs(1)
    const shown = show('/items')
    for (const count of [1, 2, 3]) {
      await pass(1000)
      show(`local ${count}`, () => sleep(90).then(() => 'local'))
      await pass(1)
      void send('/items', { method: 'POST' })
      await pass(1000)
      expect(shown()).toBe(count)
    }
  })
})
