import type { Events } from '../consistency/events.js'
import { matches, type Selector } from '../model/patterns/selector.js'
import type { Scope } from '../consistency/session.js'
import type { Settings } from '../api/settings.js'
import { announce, announceTrim } from './announce.js'
import {
  afterAction,
  EVERYTHING,
  randomId,
  type Change,
  type ChangeRequest,
} from '../model/change.js'
import { summarize, type Entry, type EntryHead } from '../model/entry.js'
import { afterEffects, createJournal, effectsSince, type Mark } from '../consistency/journal.js'
import { createMemory, type Slot } from './memory.js'
import { createPersistence, type Persistence } from './sync/persistence.js'
import { followStore } from './remote-changes.js'
import type { Stored, Touched } from '../model/store.js'
import { candidatesFor } from '../model/patterns/terms.js'
import type { Write } from './sync/write-queue.js'

/** Memory and the store as one. */
export interface Tiers {
  /** A number greater than any before, to put requests in order without trusting the clock. */
  tick(): number
  mark(): Mark
  inMemory(key: string): Entry[]
  /** A key's variants in both tiers. With `keep`, memory takes in those that it lacks. */
  load(key: string, keep: boolean): Promise<{ variants: Entry[]; fromStore: Entry[] }>
  /** The entries of this scope and version. */
  list(selectors: Selector[]): Promise<EntryHead[]>
  /** Whether an entry's URL is stored under its key and no other, in any scope or version. */
  isOnlyKey(head: EntryHead): Promise<boolean>
  /** Counts a hit, and adds the tags that its request gave. */
  use(entry: Entry, tags?: readonly string[]): void
  /** Stores an entry, unless a change since its mark, or a later request's answer, outdates it. */
  save(write: Write, order: number): void
  /**
   * Takes effect in memory at once, then in the store.
   * @returns how many entries of this scope and version it touched
   */
  change(change: ChangeRequest): Promise<number>
  /** Keeps whatever is in flight from being stored. */
  abandonFlights(): void
  /** The same, and empties memory. */
  dropMemory(): void
  /** The `tick` of the last `clear`, in any tab. */
  clearedAt(): number
  isVisible(head: Touched): boolean
  /** Learns of other caches' changes from the store, without waiting for their messages. */
  catchUp(): Promise<void>
  flush(): Promise<void>
  close(): Promise<void>
}

/** @param onFetchedElsewhere another tab may have fetched this URL, or without one, any URL */
export function createTiers(
  settings: Settings,
  events: Events,
  scope: Scope,
  onFetchedElsewhere: (url?: string) => void,
): Tiers {
  const { name, version, limits, store, now } = settings
  const memory = createMemory(limits)
  const journal = createJournal()
  let ticks = 0
  let lastUse = 0
  let clearedAt = 0

  const isVisible = (head: Touched): boolean =>
    head.owner === scope.current().owner && head.version === version
  const abandonFlights = (): void => journal.append({ action: 'delete', ...EVERYTHING })
  // Uses within one millisecond keep their order.
  const stampUse = (): number => (lastUse = Math.max(now(), lastUse + 0.001))

  function visibleOf<Head extends Touched>(heads: Head[]): Head[] {
    return [...new Map(heads.filter(isVisible).map((head) => [head.id, head])).values()]
  }

  function remember(slot: Slot): void {
    const gone = memory.set(slot).filter(({ entry }) => !(persistence && entry.persist))
    announceTrim(events, visibleOf(gone.map(({ entry }) => entry)), false)
  }

  function applyToMemory(change: ChangeRequest, spare?: (slot: Slot) => boolean): Entry[] {
    journal.append(change)
    if (change.cause === 'clear') clearedAt = ++ticks
    const slots = memory.find(candidatesFor(change.selectors))
    return slots.flatMap((slot) => {
      if (spare?.(slot) || !matches(change.selectors, slot.entry)) return []
      const entry = afterAction(slot.entry, change.action)
      if (entry) slot.entry = entry
      else memory.delete(slot.entry.id)
      return slot.entry
    })
  }

  function announceStored({ head, cause, changed }: Stored, remote: boolean): void {
    if (head.state !== 'valid' && cause !== 'restore') return
    if (!isVisible(head)) return
    events.emit({ type: 'store', url: head.url, entry: summarize(head), cause, changed, remote })
  }

  function save(write: Write, order: number): void {
    const entry = afterEffects(write.entry, effectsSince(write.mark))
    const rival = memory.get(write.entry.id)
    const outdated = entry !== write.entry
    if (!entry || (rival && (rival.order > order || (outdated && rival.entry.state === 'valid'))))
      return
    entry.usedAt = stampUse()
    if (scope.displaced) entry.persist = false
    // An outdated answer is kept for a 304 here, but must not replace another tab's newer one.
    if (entry.persist && !outdated) persistence?.write({ ...write, entry, mark: journal.mark() })
    remember({ entry, persisted: false, order })
    announceStored({ ...write, head: entry }, false)
  }

  function dropMemory(): void {
    memory.clear()
    onFetchedElsewhere()
    abandonFlights()
  }

  let persistence: Persistence | undefined =
    store &&
    createPersistence(store, {
      name,
      version,
      limits,
      journal,
      events,
      ...followStore({
        memory,
        events,
        scope,
        apply: applyToMemory,
        abandonFlights,
        dropMemory,
        visibleOf,
        announceStored,
        onFetchedElsewhere,
      }),
    })

  /** The entries that may match, with memory's after the store's. */
  async function candidates(selectors: Selector[]): Promise<EntryHead[]> {
    const wanted = candidatesFor(selectors)
    const stored = (await persistence?.list(wanted)) ?? []
    return [...stored, ...memory.find(wanted).map(({ entry }) => entry)]
  }

  const inMemory = (key: string): Entry[] => memory.variants(key).map(({ entry }) => entry)

  return {
    tick: () => ++ticks,
    mark: journal.mark,
    inMemory,
    async load(key, keep) {
      if (!persistence) return { variants: inMemory(key), fromStore: [] }
      return persistence.read(key, (stored) => {
        const known = inMemory(key)
        const lacking = stored.filter(({ id }) => !memory.get(id))
        if (keep) for (const entry of lacking) remember({ entry, persisted: true, order: 0 })
        return { variants: [...known, ...lacking], fromStore: lacking }
      })
    },
    list: async (selectors) =>
      visibleOf(await candidates(selectors)).filter((head) => matches(selectors, head)),
    async isOnlyKey({ url, key }) {
      const heads = (await candidates([{ url }])).filter((head) => head.url === url)
      return heads.length > 0 && heads.every((head) => head.key === key)
    },
    use(entry, tags) {
      const { id } = entry
      const slot = memory.touch(entry)
      const use = { id, hits: ++entry.hits, usedAt: (entry.usedAt = stampUse()) }
      if (entry.persist) persistence?.use(use)
      if (slot && tags?.some((tag) => !slot.entry.tags.includes(tag))) {
        const tagged = { ...slot.entry, tags: [...new Set([...slot.entry.tags, ...tags])] }
        save({ entry: tagged, mark: journal.mark(), cause: 'response', changed: false }, slot.order)
      }
    },
    save,
    async change(request) {
      const change: Change = { ...request, id: randomId(), time: Date.now() }
      const here = applyToMemory(change)
      const applying = persistence?.apply(change)
      // A user's data must leave the screen at once, whatever storage is doing.
      if (change.cause === 'clear') announce(events, change, visibleOf(here), false)
      const touched = visibleOf([...((await applying) ?? []), ...here])
      if (change.cause !== 'clear' && change.cause !== 'scope')
        announce(events, change, touched, false)
      return touched.length
    },
    abandonFlights,
    dropMemory,
    clearedAt: () => clearedAt,
    isVisible,
    catchUp: async () => persistence?.catchUp(),
    flush: async () => persistence?.flush(),
    async close() {
      const closing = persistence?.close()
      persistence = undefined
      await closing
      dropMemory()
    },
  }
}
