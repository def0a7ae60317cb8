import type { Events } from '../consistency/events.js'
import type { Session } from '../consistency/session.js'
import type { Ticket } from '../consistency/ticket.js'
import { keyOfId, type Entry, type EntryHead } from '../model/entry.js'
import { matches, type Selector, type Subject } from '../model/patterns/selector.js'
import { candidatesFor } from '../model/patterns/terms.js'
import type { Limits } from '../model/public/options.js'
import type { Store, Stored } from '../model/store.js'
import { createAnnouncer } from './announce.js'
import { createLocalState, type MemorySlot } from './local-state.js'
import { createOwnChanges } from './sync/own-changes.js'
import { createPersistence, type Persistence } from './sync/persistence.js'
import type { Tab } from './tab.js'
import { createUserSwitch } from './user-switch.js'

/** A look-up reads all variants of its key, so their number is capped. The oldest goes. */
const MOST_VARIANTS = 100

/** A key's variants in both tiers. */
export interface Loaded {
  variants: Entry[]
  /** Those that memory did not have. */
  fromStore: Entry[]
  /** `false` if storage failed, or was too slow, so that these are memory's alone. */
  complete: boolean
}

export interface NewEntry extends Omit<Stored, 'head'> {
  entry: Entry
  /** The store may hold an earlier response under the same id. */
  replaces?: boolean
}

export interface TierSettings {
  name: string
  version: string
  limits: Limits
  store: Store | undefined
  now(): number
}

export type Tiers = ReturnType<typeof createTiers>

/** Memory and the store as one. */
export function createTiers(
  { name, version, limits, store, now }: TierSettings,
  events: Events,
  session: Session,
  { onFetchedElsewhere, afterFirstTrips }: Pick<Tab, 'onFetchedElsewhere' | 'afterFirstTrips'>,
) {
  const announce = createAnnouncer(events, session, version)
  const local = createLocalState(
    limits,
    session,
    () => persistence?.entries.waiting,
    onFetchedElsewhere,
  )
  const tab: Tab = { local, session, events, announce, onFetchedElsewhere, afterFirstTrips }
  const { memory } = local
  const changes = createOwnChanges(tab, openStore)
  const { claimFirstScope, switchScope } = createUserSwitch(tab, changes)
  const connect = (to: Store): Persistence =>
    createPersistence(to, tab, { name, version, limits, ...changes })
  let persistence: Persistence | undefined = store && connect(store)
  /** After `close`, the store is opened again for as long as a change needs it. */
  let reopened: { store: Persistence; users: number } | undefined
  let lastUse = 0
  persistence?.start()

  function openStore(): [Persistence | undefined, done: () => Promise<void> | void] {
    if (persistence || !store) return [persistence, () => {}]
    const opened = (reopened ??= { store: connect(store), users: 0 })
    opened.users++
    async function done(): Promise<void> {
      if (--opened.users) return
      reopened = undefined
      await opened.store.close()
    }
    return [opened.store, done]
  }

  // Uses within one millisecond keep their order.
  const stampUse = (): number => (lastUse = Math.max(now(), lastUse + 0.001))
  const inMemory = (key: string): Entry[] => memory.variants(key).map(({ entry }) => entry)
  const memoryAlone = (key: string): Loaded => ({
    variants: inMemory(key),
    fromStore: [],
    complete: !persistence,
  })

  function remember(slot: MemorySlot): void {
    const gone = memory.set(slot).filter(({ entry }) => !(persistence && entry.persist))
    if (gone.length)
      announce.trimmed(
        gone.map(({ entry }) => entry),
        false,
      )
    if (memory.variants(slot.entry.key).length <= MOST_VARIANTS) return
    const { id } = inMemory(slot.entry.key).reduce((one, other) =>
      other.usedAt < one.usedAt ? other : one,
    )
    void changes.change({ action: 'delete', cause: 'limit', selectors: [{ id }], pattern: '' })
  }

  /** Stores an entry, unless its ticket, or a later request's answer, says that it is outdated. */
  function add({ entry: given, cause, changed, replaces = false }: NewEntry, ticket: Ticket): void {
    const entry = ticket.revise(given)
    const rival = memory.get(given.id)
    const outdated = entry !== given
    // Memory drops its copy when another tab stores one, which an outdated answer would then hide.
    const hasBetter = rival ? rival.entry.state === 'valid' : persistence?.has(given.key)
    if (!entry || (rival && rival.order > ticket.order) || (outdated && hasBetter)) return
    entry.usedAt = stampUse()
    if (session.isDisplaced()) entry.persist = false
    // An outdated answer is kept for a 304 here, but must not replace another tab's newer one.
    else if (!outdated) {
      if (entry.persist) persistence?.write({ entry, cause, changed, replaces })
      else if (replaces && persistence) changes.changeStored([entry], 'delete')
    }
    remember({ entry, persisted: false, order: ticket.order })
    announce.stored({ head: entry, cause, changed }, false)
  }

  /** Takes as long as storage does. With `keep`, memory takes in the variants that it lacks. */
  async function startLoad(key: string, keep: boolean): Promise<Loaded> {
    const stored = (await persistence?.read(key))?.()
    if (!stored) return memoryAlone(key)
    const known = inMemory(key)
    const fromStore = stored.filter(({ id }) => !memory.get(id))
    if (keep && persistence)
      for (const entry of fromStore) remember({ entry, persisted: true, order: 0 })
    return { variants: [...known, ...fromStore], fromStore, complete: true }
  }

  /** Counts a hit, and adds the tags that its request gave. */
  function use(entry: Entry, tags?: readonly string[]): void {
    const slot = memory.touch(entry)
    entry.hits++
    entry.usedAt = stampUse()
    if (entry.persist) persistence?.entries.use({ id: entry.id, hits: 1, usedAt: entry.usedAt })
    if (slot && tags?.some((tag) => !slot.entry.tags.includes(tag))) {
      const tagged = { ...slot.entry, tags: [...new Set([...slot.entry.tags, ...tags])] }
      add({ entry: tagged, cause: 'response', changed: false }, local.ticket(slot.order))
    }
  }

  /** Waits for a read of the store as long as a request may be that nothing else can answer. */
  function waitLong<T>(result: Promise<T>): Promise<T | undefined> {
    return persistence?.reads.waitLong(result) ?? result
  }

  return {
    ...changes,
    switchScope,
    /** Begins a piece of work. With an earlier ticket's `order`, it keeps that one's place in line. */
    ticket(order?: number): Ticket {
      if (persistence) claimFirstScope()
      return local.ticket(order)
    },
    inMemory,
    /** `false` if the store is known not to have a key, so that asking would only cost time. */
    mayBeStored: (key: string): boolean => !!persistence?.mayHave(key),
    startLoad,
    /** `startLoad`, up to the long limit. */
    load: async (key: string, keep: boolean): Promise<Loaded> =>
      (await waitLong(startLoad(key, keep))) ?? memoryAlone(key),
    /** Waits for a read of the store as long as the network may be held up. */
    async waitShort<T>(result: Promise<T>): Promise<T | undefined> {
      const value = await (persistence?.reads.waitShort(result) ?? result)
      if (value === undefined) persistence?.log.markLateStart()
      return value
    },
    waitLong,
    /** The entries of this scope and version. With `whole`, it rejects if storage gives none. */
    async list(selectors: Selector[], whole?: boolean): Promise<EntryHead[]> {
      const wanted = candidatesFor(selectors)
      const stored = persistence ? (await persistence.list(wanted))?.() : []
      if (!stored && whole) throw new Error('fetch-cache: storage did not list its entries')
      // Other tabs' hits are counted in the store alone.
      const hits = new Map(stored?.map((head) => [head.id, head.hits]))
      const known = memory.find(wanted).map(({ entry }) => entry)
      for (const entry of known) entry.hits = Math.max(entry.hits, hits.get(entry.id) ?? 0)
      return announce
        .visibleOf([...(stored ?? []), ...known])
        .filter((head) => matches(selectors, head))
    },
    /** The keys that are stored at a URL's path, in any scope or version, if storage tells. */
    async keysAtPath(url: string): Promise<string[] | undefined> {
      const wanted = candidatesFor([{ url }])
      const stored = persistence ? await persistence.ids(wanted) : []
      return stored?.map(keyOfId).concat(memory.find(wanted).map(({ entry }) => entry.key))
    },
    /** When the last change that selects a subject was made, as far as the log goes back. */
    async outdatedAt(subject: Subject): Promise<number | undefined> {
      const logged = (await persistence?.history()) ?? []
      const times = [...logged, ...local.recentChanges()]
        .filter(
          ({ cause, selectors }) =>
            cause !== 'scope' && cause !== 'limit' && matches(selectors, subject),
        )
        .map(({ time = 0 }) => time)
      return times.length ? times.reduce((one, other) => Math.max(one, other)) : undefined
    },
    use,
    /** Counts a hit on an entry that may be in the store alone. @returns it, if memory has it */
    useById(id: string): Entry | undefined {
      const entry = memory.get(id)?.entry
      if (entry) use(entry)
      else persistence?.entries.use({ id, hits: 1, usedAt: stampUse() })
      return entry
    },
    add,
    /** Deletes stored entries for the sake of other data on the origin. @returns whether any went */
    makeRoom: async (bytes: number): Promise<boolean> => !!(await persistence?.makeRoom(bytes)),
    isVisible: announce.isVisible,
    isFailing: (): boolean => !!persistence?.isFailing(),
    /** The store lacks an entry that memory has, and is not about to get it. */
    isMemoryOnly: (id: string): boolean =>
      !!persistence &&
      memory.get(id)?.persisted === false &&
      (persistence.isFailing() || !persistence.entries.waiting.get(id)),
    /** Learns of other caches' changes and claims without waiting for their messages. */
    async catchUp(): Promise<void> {
      if (persistence) claimFirstScope()
      await persistence?.catchUp()
    },
    flush: async (): Promise<void> => persistence?.flush(),
    async close(): Promise<void> {
      // Changes that are made while it flushes still have to reach the entries that it writes.
      await persistence?.flush()
      const closing = persistence?.close()
      persistence = undefined
      local.dropMemory()
      await closing
      events.forget()
    },
  }
}
