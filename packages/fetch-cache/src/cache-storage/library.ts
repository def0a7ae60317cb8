import type { Context } from '../request/context.js'
import { weightOf } from '../model/entry.js'
import { createQueue } from '../base/waiting.js'
import { createNames, type Names } from './names.js'
import type { PairEntry } from './pair.js'
import { detach, list, tagOf, withBodies, type Shelf } from './shelf.js'

/** One cache's shelves by name. Calls that concern names take effect in the order they were made. */
export interface Library {
  default: Shelf
  names(): Promise<string[]>
  open(name: string): Promise<Shelf>
  delete(name: string): Promise<boolean>
  /** Lists a shelf again if its name went missing without being deleted, as when storage is wiped. */
  keepListed(shelf: Shelf): Promise<void>
  /** Notes a deletion of entries, which later calls must not overtake. */
  deleting<T>(work: Promise<T>): Promise<T>
  /** Resolves when the deletions that have begun so far are over. */
  caughtUp(): Promise<unknown>
}

/** A library as one `CacheStorage` uses it. */
export interface View {
  context: Context
  library: Library
  expire: boolean
}

function createLibrary(context: Context): Library {
  const { settings, tiers } = context
  /** The shelves that `Cache` objects may still hold. */
  const opened = new Map<string, WeakRef<Shelf>>()
  const collected = new FinalizationRegistry<string>((name) => {
    if (!opened.get(name)?.deref()) opened.delete(name)
  })
  let deletions: Promise<unknown> = Promise.resolve()
  let connected: Names | undefined
  const queue = createQueue()

  function inTurn<T>(work: (names: Names) => Promise<T>): Promise<T> {
    // An app that only uses `caches.default` never opens the second connection.
    const names = (connected ??= createNames(context, release))
    return queue(() => work(names))
  }

  function release(name: string, entries: PairEntry[] = [], ticket = tiers.ticket()): void {
    const shelf = opened.get(name)?.deref()
    opened.delete(name)
    if (shelf) detach(context, shelf, entries, ticket)
  }

  /** As much of a shelf as memory can hold. */
  async function rescue(shelf: Shelf): Promise<PairEntry[]> {
    let room = settings.limits.memoryBytes
    const heads = await list(context, shelf)
    return withBodies(
      context,
      heads.filter((head) => (room -= weightOf(head)) >= 0),
    )
  }

  async function remove(names: Names, name: string): Promise<boolean> {
    const shelf = opened.get(name)?.deref()
    if (!shelf && !(await names.has(name))) return false
    const ticket = tiers.ticket()
    release(name, shelf && (await rescue(shelf)), ticket)
    // Entries first: a crash in between then leaves an empty cache, not entries without a name.
    const tag = tagOf({ name })
    await tiers.changeAndCount({
      action: 'delete',
      cause: 'evict',
      selectors: [{ tag }],
      pattern: `tag:${tag}`,
    })
    return names.delete(name)
  }

  function deleting<T>(work: Promise<T>): Promise<T> {
    deletions = Promise.allSettled([deletions, work]).then(() => {})
    return work
  }

  return {
    default: { name: null },
    names: () => inTurn((names) => names.list()),
    open: (name) =>
      inTurn(async (names) => {
        if (!(await names.has(name))) await names.add(name)
        const known = opened.get(name)?.deref()
        if (known) return known
        const shelf = { name }
        opened.set(name, new WeakRef(shelf))
        collected.register(shelf, name)
        return shelf
      }),
    delete: (name) => deleting(inTurn((names) => remove(names, name))),
    async keepListed(shelf) {
      const { name } = shelf
      if (name === null) return
      await inTurn(async (names) => {
        if (!(await names.has(name)) && !shelf.remains) await names.add(name)
      })
    },
    deleting,
    // In a service worker, a page's next request often overtakes the message about its purge.
    caughtUp: () =>
      'ServiceWorkerGlobalScope' in globalThis ? deletions.then(tiers.catchUp) : deletions,
  }
}

const libraries = new WeakMap<Context, Library>()

/** Every `CacheStorage` on one cache has the same caches. */
export function libraryOf(context: Context): Library {
  const library = libraries.get(context) ?? createLibrary(context)
  libraries.set(context, library)
  return library
}
