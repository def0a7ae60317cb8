import fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { cacheInfo } from '../../src/index.js'
import { createWorld, settled } from './world.js'

// No time-out may fire: what happens next is for the generated commands to say.
beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
afterEach(() => void vi.useRealTimers())

const PATHS = ['/a/1', '/b/1']
const INITS = [
  {},
  { cache: 'force-cache' },
  { cache: 'no-cache' },
  { caching: { strategy: 'stale-while-revalidate' } },
  { caching: { strategy: 'cache-first' } },
  { caching: { persist: false } },
]
const WRITES = {
  invalidate: (cache, path) => cache.invalidate(path),
  tag: (cache, path) => cache.invalidate({ tag: `tag${path}` }),
  function: (cache, path) => cache.invalidate(({ url }) => url.endsWith(path)),
  evict: (cache, path) => cache.evict(`${path.slice(0, 3)}*`),
  clear: (cache) => cache.clear(),
  put: (cache, path, body) =>
    cache
      .put(path, new Response(body), { caching: { ttlMs: 60_000, tags: [`tag${path}`] } })
      .catch(() => {}),
}

const tab = fc.nat(1)
const path = fc.oneof(
  { weight: 4, arbitrary: fc.constant(PATHS[0]) },
  { weight: 1, arbitrary: fc.constant(PATHS[1]) },
)
const command = (weight, type, fields) => ({
  weight,
  arbitrary: fc.record({ type: fc.constant(type), ...fields }),
})
const commands = fc.array(
  fc.oneof(
    command(16, 'step', { choices: fc.array(fc.nat(7), { minLength: 1, maxLength: 8 }) }),
    command(10, 'read', { tab, path, init: fc.constantFrom(...INITS) }),
    command(2, 'mutate', { tab, path }),
    command(3, 'write', { tab, path, how: fc.constantFrom(...Object.keys(WRITES)) }),
    command(1, 'abort', { choice: fc.nat(7) }),
    command(1, 'scope', { tab, scope: fc.constantFrom('alpha', 'beta'), keep: fc.boolean() }),
    command(1, 'clock', { seconds: fc.integer({ min: -100, max: 100 }) }),
    command(1, 'restart', { tab }),
  ),
  { minLength: 20, maxLength: 70, size: 'max' },
)

async function run(script, memoryBytes, outcomes) {
  const world = createWorld()
  const faults = []
  const controllers = []
  let unfinished = 0
  function watch(promise) {
    unfinished++
    void promise.catch((error) => faults.push(error)).finally(() => unfinished--)
  }

  // A floor is the oldest version of a path that a read may give. Each tab has its own, and
  // `durable` binds every cache that is opened from now on.
  const durable = {}
  const raise = (floors, path, version) => (floors[path] = Math.max(floors[path] ?? 0, version))
  /** The write that is being made, and by a change's id, the write behind it. */
  let writing
  const writes = new Map()

  function open(user) {
    const floors = { ...durable }
    const cache = world.open(user, memoryBytes, ({ change }) => {
      const write = writes.get(change?.id)
      if (write) raise(floors, ...write)
    })
    return { user, floors, cache }
  }
  const tabs = [open('alpha'), open('alpha')]

  // A change draws its id in the very call that makes it, which ties its message to the write.
  const draw = vi.spyOn(crypto, 'getRandomValues').mockImplementation((numbers) => {
    numbers[0] = writes.size
    writes.set(numbers.join('-'), writing)
    return numbers
  })

  async function read({ cache, user, floors }, path, init) {
    const floor = floors[path] ?? 0
    const controller = new AbortController()
    controllers.push(controller)
    try {
      const response = await cache.fetch(path, {
        ...init,
        headers: { authorization: user },
        signal: controller.signal,
      })
      const [version, owner] = (await response.text()).split(' ')
      outcomes.add(`${cacheInfo(response).outcome} ${cacheInfo(response).source}`)
      if (Number(version) < floor) faults.push(`${path} gave version ${version} after ${floor}`)
      if (owner !== user) faults.push(`${user} got the response of ${owner}`)
    } catch (error) {
      if (!controller.signal.aborted) throw error
    }
  }

  const step = (choice) => world.step(choice).finally(() => (writing = undefined))

  const actions = {
    async step({ choices }) {
      for (const choice of choices) await step(choice)
    },
    read: ({ tab, path, init }) => watch(read(tabs[tab], path, init)),
    mutate({ tab, path }) {
      const { cache, floors } = tabs[tab]
      const onAnswer = (version) => {
        writing = [path, version]
        // The cache sees the answer within this task, and no read begins before the next.
        raise(floors, path, version)
      }
      watch(
        cache
          .fetch(path, { method: 'PUT', onAnswer })
          .then(({ headers }) => raise(durable, path, Number(headers.get('x-version')))),
      )
    },
    write({ tab, path, how }) {
      const { cache, floors, user } = tabs[tab]
      const version = (world.versions[path] = (world.versions[path] ?? 0) + 1)
      writing = [path, version]
      raise(floors, path, version)
      watch(
        WRITES[how](cache, path, `${version} ${user}`).then(() => raise(durable, path, version)),
      )
      writing = undefined
    },
    abort: ({ choice }) => controllers.at(-1 - choice)?.abort(),
    scope({ tab, scope, keep }) {
      tabs[tab].user = scope
      watch(tabs[tab].cache.setScope(scope, { keep }))
    },
    clock: ({ seconds }) => (world.clock.now += seconds * 1000),
    // The old cache is left as a closing page would leave it, with its work half done.
    restart: ({ tab }) => (tabs[tab] = open(tabs[tab].user)),
  }

  for (const action of script) {
    await actions[action.type](action)
    await settled()
  }
  for (const _ of ['what is running', 'the last reads']) {
    while (await step(0));
    for (const one of [...tabs, open('alpha')])
      for (const path of PATHS) watch(read(one, path, { cache: 'force-cache' }))
    await settled()
  }
  while (await step(0));
  draw.mockRestore()
  expect({ faults, unfinished }).toEqual({ faults: [], unfinished: 0 })
}

test(
  "no read gives data older than a finished write, or another user's",
  { timeout: 300_000 },
  async () => {
    const outcomes = new Set()
    const memory = fc.constantFrom(0, 1000, 1e6)
    await fc.assert(
      fc.asyncProperty(commands, memory, (script, memoryBytes) =>
        run(script, memoryBytes, outcomes),
      ),
      {
        seed: Number(process.env.SEED ?? 9111),
        numRuns: Number(process.env.RUNS ?? 400),
        endOnFailure: true,
      },
    )
    // The property would also hold for a cache that never served anything.
    expect([...outcomes]).toEqual(
      expect.arrayContaining([
        'hit memory',
        'hit store',
        'stale memory',
        'revalidated memory',
        'revalidated store',
      ]),
    )
  },
)
