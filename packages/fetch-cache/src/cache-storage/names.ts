import { createContext, type Context } from '../request/context.js'
import { FORMAT, type Entry } from '../model/entry.js'
import type { Store } from '../model/store.js'
import { nextOrder } from './order.js'
import { FOR_EVER } from './pair.js'

/**
 * The names of the caches. They are records on a connection of their own to the same store, where
 * no limit, pattern, scope or listing of the entries reaches them.
 */
export interface Names {
  /** In the order of their creation. */
  list(): Promise<string[]>
  has(name: string): Promise<boolean>
  add(name: string): Promise<void>
  /** @returns whether it was there */
  delete(name: string): Promise<boolean>
}

const ALL = Number.MAX_SAFE_INTEGER
const NO_LIMITS = { memoryBytes: ALL, storeBytes: ALL, entries: ALL }

/** Two tabs may create one name at once. Each writes its own record, and the earlier counts. */
function recordOf({ session, settings }: Context, name: string, order: number): Entry {
  const key = JSON.stringify(name)
  return {
    ...FOR_EVER,
    format: FORMAT,
    id: `${key}\n${order}`,
    key,
    url: 'http://caches/',
    method: 'GET',
    owner: session.current().owner,
    version: settings.version,
    variant: [],
    status: 204,
    statusText: '',
    type: 'default',
    headers: [],
    body: new Uint8Array(),
    bytes: 0,
    tags: [],
    priority: 'high',
    persist: true,
    state: 'valid',
    hits: 0,
    usedAt: 0,
    storedAt: settings.now(),
  }
}

function orderOf({ id, key }: Pick<Entry, 'id' | 'key'>): number {
  return Number(id.slice(key.length + 1)) || 0
}

/** A store that tells which entries it has taken. */
function confirming(store: Store, onStored: (id: string) => void): Store {
  return {
    connect(host) {
      const connection = store.connect(host)
      return {
        ...connection,
        async write(batch) {
          const trimmed = await connection.write(batch)
          if (trimmed) for (const { id } of batch.entries) onStored(id)
          return trimmed
        },
      }
    },
  }
}

/** @param onDeleted another tab or process has deleted this name */
export function createNames(owner: Context, onDeleted: (name: string) => void): Names {
  const { name: cacheName, store, now } = owner.settings
  // A write that fails is dropped, which suits a response. A name is tried again at its next use.
  const unsaved = new Map<string, Entry>()
  const context = createContext({
    name: `${cacheName}:caches`,
    store: store && !owner.closed ? confirming(store, (id) => unsaved.delete(id)) : null,
    limits: NO_LIMITS,
    now,
  })
  const { tiers, events } = context

  function save(entry: Entry): void {
    tiers.save({ entry, cause: 'put', changed: true }, tiers.ticket())
  }

  function forget(key: string): void {
    for (const entry of unsaved.values()) if (entry.key === key) unsaved.delete(entry.id)
  }

  async function flush(): Promise<void> {
    unsaved.forEach(save)
    await tiers.flush()
  }

  async function records(): Promise<{ name: string; order: number }[]> {
    unsaved.forEach(save)
    return (await tiers.list([{}]))
      .map((head) => ({ name: JSON.parse(head.key) as string, order: orderOf(head) }))
      .sort((one, other) => one.order - other.order)
  }

  owner.pending.hold({ flush, close: tiers.close })
  events.subscribe((event) => {
    if (event.type === 'error') owner.events.report(event.source, event.error)
    if (event.type !== 'evict' || event.cause !== 'evict' || !event.remote) return
    forget(event.pattern)
    onDeleted(JSON.parse(event.pattern))
  })

  return {
    list: async () => [...new Set((await records()).map(({ name }) => name))],
    async has(name) {
      const key = JSON.stringify(name)
      unsaved.forEach(save)
      return !!tiers.inMemory(key).length || !!(await tiers.load(key, true)).variants.length
    },
    async add(name) {
      const entry = recordOf(context, name, nextOrder((await records()).at(-1)?.order))
      if (context.settings.store) unsaved.set(entry.id, entry)
      save(entry)
      await tiers.flush()
    },
    async delete(name) {
      const key = JSON.stringify(name)
      const selectors = [{ key }]
      forget(key)
      return !!(await tiers.changeAndCount({
        action: 'delete',
        cause: 'evict',
        selectors,
        pattern: key,
      }))
    },
  }
}
