// The Store contract, as cases that run in Node and in a page. Each gives what it observed.
import { cacheInfo, createFetchCache } from '../../../src/index.js'
import { afterEffects } from '../../../src/model/change.js'
import { LOG_LENGTH } from '../../../src/model/store.js'
import { candidatesFor } from '../../../src/model/patterns/terms.js'

const LIMITS = { memoryBytes: 1e7, storeBytes: 1e7, entries: 10_000, bodyBytes: 5e6 }
const EVERY_BYTE = Uint8Array.from({ length: 300_000 }, (_, at) => at % 256)

export function entry(path, { variant = '', body = new Uint8Array(10), ...rest } = {}) {
  const url = `https://api.test${path}`
  const key = JSON.stringify(['GET', url])
  return {
    format: 1,
    id: `${key}\n${variant}`,
    key,
    url,
    method: 'GET',
    owner: '?',
    version: '',
    variant: [],
    status: 200,
    statusText: 'OK',
    type: 'basic',
    headers: [['etag', '"é"']],
    bytes: body.length,
    tags: [],
    priority: 'normal',
    persist: true,
    state: 'valid',
    hits: 0,
    usedAt: 1,
    storedAt: 1,
    initialAgeMs: 0,
    lifetimeMs: 60_000,
    basis: 'max-age',
    body,
    ...rest,
  }
}

const paths = (heads) => heads.map(({ url }) => url.slice('https://api.test'.length)).sort()
const states = (heads) => heads.map((head) => `${paths([head])[0]} ${head.state}`).sort()
const same = (one, other) => one.length === other.length && one.every((b, at) => b === other[at])

async function until(test) {
  while (!test()) await new Promise((resolve) => setTimeout(resolve, 5))
}

/** Connections and caches on one store, and a way to close them all. */
export function createBench(store, baseUrl) {
  const opened = []
  let changes = 0

  function connect({ name = 'default', version = '', ...limits } = {}) {
    const messages = []
    const onMessage = (message) => messages.push(message)
    const host = { name, version, limits: { ...LIMITS, ...limits }, onMessage, onReset() {} }
    const connection = store.connect(host)
    opened.push(connection)
    return {
      ...connection,
      messages,
      async put(entries, uses = []) {
        const { revision } = await connection.log(undefined)
        return connection.write({ entries, uses, revision })
      },
      find: (...selectors) => connection.list(candidatesFor(selectors)),
      change(action, ...selectors) {
        const change = { id: `c${++changes}`, action, selectors, cause: 'evict', pattern: '' }
        const revise = (head) => afterEffects(head, [change])
        return connection.apply(change, { candidates: candidatesFor(selectors), revise })
      },
    }
  }

  function open(options) {
    const cache = createFetchCache({ store, baseUrl, shared: false, ...options })
    opened.push(cache)
    const events = []
    cache.subscribe((event) => events.push(event))
    async function get(url) {
      // The browser's own cache stays out of it: the lifetime is the app's.
      const response = await cache.fetch(url, { caching: { ttlMs: 60_000 } })
      const { outcome, source } = cacheInfo(response)
      return `${outcome} ${source} ${await response.text()}`
    }
    const heard = (type) => until(() => events.some((one) => one.type === type && one.remote))
    return { ...cache, get, heard }
  }

  return { connect, open, close: () => Promise.all(opened.map((one) => one.close())) }
}

export const cases = {
  'gives back every field and every byte, under any URL': {
    expected: { head: true, bodies: [true, true], other: [] },
    async run({ connect }) {
      const long = `/a:b/../c\\d?q=${'é%2F/:?#$'.repeat(1000)}`
      const stored = entry(long, { body: EVERY_BYTE, tags: ['\ud800 😀'], usedAt: 1e12 + 0.001 })
      const empty = entry('/empty', { body: new Uint8Array() })
      await connect().put([stored, empty])
      const reader = connect()
      const [[one], [two]] = [await reader.read(stored.key), await reader.read(empty.key)]
      const fields = (all) => JSON.stringify(Object.entries({ ...all, body: 0 }).sort(byName))
      const byName = ([a], [b]) => a.localeCompare(b)
      return {
        head: fields(one) === fields(stored),
        bodies: [same(one.body, EVERY_BYTE), same(two.body, [])],
        other: await reader.read(entry(`${long}x`).key),
      }
    },
  },
  'keeps variants side by side, and replaces one by its id': {
    expected: [2, 3],
    async run({ connect }) {
      const one = connect()
      const sized = (variant, size) => entry('/', { variant, body: new Uint8Array(size) })
      await one.put([sized('a', 1), sized('b', 2)])
      await one.put([sized('a', 3)])
      return (await one.read(entry('/').key)).map(({ body }) => body.length).sort((a, b) => a - b)
    },
  },
  'keeps caches of different names apart': {
    expected: [1, 0, 0, 0],
    async run({ connect }) {
      await connect({ name: 'a' }).put([entry('/')])
      await connect({ name: 'a?b' }).change('delete', {})
      const names = ['a', 'a?b', 'A', 'a:head']
      return Promise.all(names.map(async (name) => (await connect({ name }).find({})).length))
    },
  },
  'finds candidates by path, prefix, tag, owner and key, once each and without bodies': {
    expected: {
      path: ['/a'],
      prefix: ['/a', '/a/b', '/ab'],
      tag: ['/a'],
      oddTag: ['/ab'],
      owner: ['/b'],
      key: ['/a/b'],
      twice: ['/a'],
      bodies: false,
    },
    async run({ connect }) {
      const one = connect()
      await one.put([
        entry('/a', { tags: ['t'] }),
        entry('/a/b', { tags: ['t u', 't!'] }),
        entry('/ab', { tags: ['😀\0'] }),
        entry('/b', { owner: '"reader"' }),
      ])
      const find = async (...selectors) => paths(await one.find(...selectors))
      return {
        path: await find({ path: ['/a'] }),
        prefix: await find({ path: ['/a', ''] }),
        tag: await find({ tag: 't' }),
        oddTag: await find({ tag: '😀\0' }),
        owner: await find({ exceptOwner: '?' }),
        key: await find({ key: entry('/a/b').key }),
        twice: await find({ tag: 't' }, { path: ['/a'] }),
        bodies: (await one.find({})).some((head) => 'body' in head),
      }
    },
  },
  'expires, invalidates and deletes what a change matches': {
    expected: { states: ['/a expired', '/b invalidated', '/d valid'], body: 10, gone: [] },
    async run({ connect }) {
      const one = connect()
      await one.put(['/a', '/b', '/c', '/d'].map((path) => entry(path)))
      await one.change('invalidate', { path: ['/b'] })
      await one.change('expire', { path: ['/a'] }, { path: ['/b'] })
      await one.change('delete', { path: ['/c'] })
      const other = connect()
      return {
        states: states(await other.find({})),
        body: (await other.read(entry('/b').key))[0].body.length,
        gone: await other.read(entry('/c').key),
      }
    },
  },
  'lists and changes more entries than fit in one step': {
    expected: [1100, 0],
    async run({ connect }) {
      const one = connect()
      await one.put(Array.from({ length: 1100 }, (_, at) => entry(`/${at}`)))
      const before = (await one.find({})).length
      await one.change('delete', {})
      return [before, (await one.find({})).length]
    },
  },
  'takes a change with hundreds of selectors, and keeps the fields that it does not know': {
    expected: { valid: ['/kept'], invalidated: 601, selectors: 602, future: { a: [1] } },
    async run({ connect }) {
      const one = connect()
      const many = Array.from({ length: 600 }, (_, at) => `/${at % 2 ? 'many' : 'one'}/${at}`)
      await one.put([...many, '/last', '/kept'].map((path) => entry(path)))
      const selectors = [...many.map((path) => [path]), ['/many/', ''], ['/last']].map((path) => ({
        path,
      }))
      const change = { id: 'c', action: 'invalidate', selectors, future: { a: [1] } }
      const revise = (head) => afterEffects(head, [change])
      await one.apply(change, { candidates: candidatesFor(selectors), revise })
      const [heads, [logged]] = [await one.find({}), (await one.log(0)).changes]
      return {
        valid: paths(heads.filter(({ state }) => state === 'valid')),
        invalidated: heads.filter(({ state }) => state === 'invalidated').length,
        selectors: logged.selectors.length,
        future: logged.future,
      }
    },
  },
  'refuses a write that has not seen the last change': {
    expected: { refused: true, stored: [] },
    async run({ connect }) {
      const [one, other] = [connect(), connect()]
      const { revision } = await one.log(undefined)
      await other.change('invalidate', { path: ['/'] })
      const result = await one.write({ entries: [entry('/')], uses: [], revision })
      return { refused: result === undefined, stored: await one.find({}) }
    },
  },
  'leaves no valid copy when a write races a change': {
    expected: [],
    async run({ connect }) {
      const [one, other] = [connect(), connect()]
      for (let round = 0; round < 20; round++) {
        const { revision } = await one.log(undefined)
        const steps = [
          () => one.write({ entries: [entry(`/${round}`)], uses: [], revision }),
          () => other.change('invalidate', { path: [`/${round}`] }),
        ]
        await Promise.all((round % 2 ? steps : steps.reverse()).map((step) => step()))
      }
      return (await one.find({})).filter(({ state }) => state === 'valid')
    },
  },
  'numbers changes without a gap, and keeps only the last': {
    expected: { last: LOG_LENGTH + 5, recent: ['c504', 'c505'], kept: LOG_LENGTH, none: [] },
    async run({ connect }) {
      const one = connect()
      for (let at = 0; at < LOG_LENGTH + 5; at++) await one.change('expire', { tag: 't' })
      const { revision, changes } = await one.log(LOG_LENGTH + 3)
      return {
        last: revision,
        recent: changes.map(({ id }) => id),
        kept: (await one.log(0)).changes.length,
        none: (await one.log(undefined)).changes,
      }
    },
  },
  'makes room by version, then priority, then last use': {
    expected: { gone: [['/old'], ['/low'], ['/unused']], hits: 7 },
    async run({ connect }) {
      const one = connect({ entries: 5 })
      await one.put([
        entry('/high', { priority: 'high', usedAt: 1 }),
        entry('/used', { usedAt: 2 }),
        entry('/unused', { usedAt: 10 }),
        entry('/low', { priority: 'low', usedAt: 40 }),
        entry('/old', { version: '0', priority: 'high', usedAt: 50 }),
      ])
      await one.put([], [{ id: entry('/used').id, hits: 7, usedAt: 10.001 }])
      const gone = []
      for (const path of ['/x', '/y', '/z']) {
        gone.push(paths(await one.put([entry(path, { usedAt: 60 })])))
      }
      return { gone, hits: (await one.read(entry('/used').key))[0].hits }
    },
  },
  'adds up the hits of all connections, and keeps them when an entry is replaced': {
    expected: [3, 7, 7, 20, 21],
    async run({ connect }) {
      const [one, other] = [connect(), connect()]
      const used = (hits) => [{ id: entry('/').id, hits, usedAt: 2 }]
      const counts = []
      for (const [connection, entries, uses] of [
        [one, [entry('/', { hits: 1 })], used(2)],
        [other, [], used(4)],
        [one, [entry('/', { hits: 3 })], []],
        [other, [entry('/', { hits: 20 })], []],
        [one, [entry('/')], used(1)],
      ]) {
        await connection.put(entries, uses)
        counts.push((await one.find({}))[0].hits)
      }
      return counts
    },
  },
  'counts bytes through replacing and deleting': {
    expected: [[], [], [], ['/a']],
    async run({ connect }) {
      const one = connect({ storeBytes: 2500 })
      const put = async (path, usedAt) =>
        paths(await one.put([entry(path, { body: new Uint8Array(1000), usedAt })]))
      await put('/a', 1)
      const gone = [await put('/a', 2), await put('/b', 3)]
      await one.change('delete', { path: ['/b'] })
      return [...gone, await put('/c', 4), await put('/d', 5)]
    },
  },
  'does not bring back a deleted entry to count its use': {
    expected: [],
    async run({ connect }) {
      const one = connect()
      await one.put([], [{ id: entry('/').id, hits: 1, usedAt: 2 }])
      return one.find({})
    },
  },
  'tells the other connections, and not the sender': {
    expected: [[], [{ type: 'write', stored: [], trimmed: [] }], []],
    async run({ connect }) {
      const all = [connect(), connect(), connect({ name: 'other' })]
      await Promise.all(all.map((one) => one.log(undefined)))
      all[0].send({ type: 'write', stored: [], trimmed: [] })
      await until(() => all[1].messages.length)
      return all.map(({ messages }) => messages)
    },
  },
  'serves a later cache, until an invalidation that outlasts its maker': {
    expected: ['miss network 1', 'hit store 1', 'miss network 2'],
    async run({ open }) {
      const seen = []
      for (const step of [0, 1, 2]) {
        const cache = open()
        seen.push(await cache.get('/a'))
        if (step === 1) await cache.invalidate('/a')
        await cache.close()
      }
      return seen
    },
  },
  'carries an invalidation and a put to another cache': {
    expected: ['hit store 1', 'miss network 2', 'hit store put'],
    async run({ open }) {
      const [one, other] = [open(), open()]
      await other.entries()
      await one.get('/a')
      await other.heard('store')
      const seen = [await other.get('/a')]
      await one.invalidate('/a')
      await other.heard('invalidate')
      seen.push(await other.get('/a'))
      await other.flush()
      await one.heard('store')
      const third = open()
      await third.entries()
      await one.put('/a', new Response('put'), { caching: { ttlMs: 60_000 } })
      await third.heard('store')
      return [...seen, await third.get('/a')]
    },
  },
  'runs a function as a pattern over what another cache stored': {
    expected: [1, 'miss network 3', 'hit memory 2'],
    async run({ open }) {
      const [one, other] = [open(), open()]
      await one.get('/a')
      await one.get('/b')
      await one.flush()
      const count = await other.invalidate(({ url }) => url.endsWith('/a'))
      await one.heard('invalidate')
      return [count, await one.get('/a'), await one.get('/b')]
    },
  },
  "deletes a user's entries when the next signs in": {
    expected: ['miss network 2', 'miss network 3'],
    async run({ open }) {
      const cache = open({ scope: 'editor' })
      await cache.get('/me')
      await cache.flush()
      await cache.setScope('reader')
      return [await cache.get('/me'), await open({ scope: 'editor' }).get('/me')]
    },
  },
}

export async function runCase(name, store, baseUrl) {
  const bench = createBench(store, baseUrl)
  return cases[name].run(bench).finally(bench.close)
}
