import { later } from '../../base/scheduler.js'
import { afterAction, combine, hasFunction, type Change } from '../../model/change.js'
import { isHead, type EntryHead } from '../../model/entry.js'
import { matches } from '../../model/patterns/selector.js'
import { candidatesFor } from '../../model/patterns/terms.js'
import type { Connection, Touched } from '../../model/store.js'
import {
  forOthers,
  invalidateEverything,
  MOST_UNSAVED,
  type ChangeBackup,
} from './change-backup.js'
import type { CircuitBreaker } from './circuit-breaker.js'
import type { LogSync } from './log-sync.js'

/** How many changes one record of the log stands for at most. */
const MOST_COMBINED = 200

/** A change that nobody waits for is saved this much later, with those that follow it. */
export const DEFERRED_MS = 500

/** A change that is in force here, and that the stored entries do not show yet. */
export interface Unsaved {
  change: Change
  /**
   * - `waiting`: it is left to its maker, or waits for others to join it
   * - `due`: this cache saves it with its next batch
   * - `saving`: it is in the batch that storage has now. If that fails, it is due again.
   *
   * Once any cache has saved it, it leaves the queue.
   */
  state: 'waiting' | 'due' | 'saving'
  /** If this page ends now, no old copy is left: the change is in the backup, or selects nothing. */
  isSafe?: boolean
  /** The other caches have been asked to save it. */
  isHandedOver?: boolean
  /** Resolves when storage has confirmed it, has nothing that it selects, fails or hangs. */
  settled: Promise<void>
  settle(): void
  /** The stored entries that it touched, by id, as far as they are known yet. */
  touched: Map<string, Touched>
}

export function touchedOf({ id, url, method, tags, owner, version }: Touched): Touched {
  return { id, url, method, tags, owner, version }
}

/** Changes commute, so those of one kind share a record, in whatever order they came. */
function nextBatch(due: Unsaved[]): Unsaved[] {
  const kindOf = ({ change }: Unsaved): string =>
    change.cause === 'scope' || change.cause === 'clear'
      ? change.id
      : [change.action, change.cause, hasFunction(change)].join()
  const kind = due[0] && kindOf(due[0])
  return due.filter((one) => kindOf(one) === kind).slice(0, MOST_COMBINED)
}

export type ChangeQueue = ReturnType<typeof createChangeQueue>

/** The unsaved changes, whichever cache made them. They are saved in batches, one at a time. */
export function createChangeQueue(
  connection: Connection,
  log: LogSync,
  backup: ChangeBackup,
  breaker: CircuitBreaker,
  afterFirstTrips: () => Promise<void>,
) {
  const queue = new Map<string, Unsaved>()
  let saving: Promise<boolean> | undefined
  const deferred: Unsaved[] = []
  let closed = false

  const all = (): Unsaved[] => [...queue.values()]
  const isQueued = (one: Unsaved): boolean => queue.get(one.change.id) === one

  function add(change: Change): Unsaved {
    let settle = (): void => {}
    const settled = new Promise<void>((resolve) => (settle = resolve))
    const unsaved: Unsaved = { change, state: 'waiting', settled, settle, touched: new Map() }
    queue.set(change.id, unsaved)
    return unsaved
  }

  function makeDue(unsaved: Unsaved[]): void {
    for (const one of unsaved) if (one.state === 'waiting') one.state = 'due'
  }

  /** Storage shows a change now, whichever cache saved it. */
  function release(id: string): void {
    queue.get(id)?.settle()
    queue.delete(id)
    backup.drop(id)
  }

  function revise(batch: Unsaved[], head: EntryHead): EntryHead | undefined {
    // A record that cannot be read may be one that a change is meant for.
    if (!isHead(head)) return undefined
    // One that another cache has saved meanwhile would now touch entries that are newer than it.
    const selecting = batch.filter((one) => isQueued(one) && matches(one.change.selectors, head))
    for (const { touched } of selecting) touched.set(head.id, touchedOf(head))
    return selecting[0] ? afterAction(head, selecting[0].change.action) : head
  }

  async function saveBatch(): Promise<boolean> {
    await log.readIfBehind()
    const batch = nextBatch(all().filter(({ state }) => state === 'due'))
    const [first, ...others] = batch.map(({ change }) => change)
    if (!first) return true
    const change = combine([first, ...others])
    for (const one of batch) one.state = 'saving'
    try {
      const candidates = candidatesFor(change.selectors)
      const revision = await connection.apply(change, {
        candidates,
        revise: (head) => revise(batch, head),
      })
      log.applied(revision)
      const touched = [...new Map(batch.flatMap((one) => [...one.touched])).values()]
      for (const one of batch) release(one.change.id)
      connection.send({ type: 'change', change, revision, touched })
      return true
    } finally {
      for (const one of batch) one.state = 'due'
    }
  }

  /** Saves these, and all that are due. @returns whether storage took them */
  async function save(wanted: Unsaved[]): Promise<boolean> {
    makeDue(wanted)
    while (wanted.some(isQueued)) {
      saving ??= breaker.run('change', saveBatch).then((saved) => {
        saving = undefined
        if (!saved) giveUpWaiting()
        return !!saved
      })
      if (!(await saving)) return false
    }
    return true
  }

  /** Asks the other caches to save these, since this one may not get to it. */
  function handOver(unsaved: Unsaved[]): void {
    for (const one of unsaved) {
      if (one.isHandedOver || !isQueued(one)) continue
      one.isHandedOver = true
      connection.send({ type: 'change', change: forOthers(one.change), touched: [] })
    }
  }

  /** Replaces the queue by one invalidation of everything, and one of each kind of sign-out. */
  function collapse(): void {
    const kept = new Map<string, Unsaved>()
    const replaced = all().filter(({ state }) => state !== 'saving')
    for (const one of replaced) {
      const { cause, selectors } = one.change
      if (cause === 'scope' || cause === 'clear') kept.set(JSON.stringify(selectors), one)
    }
    const standIn = add(invalidateEverything())
    const staying = new Set(kept.values())
    for (const one of replaced) if (!staying.has(one)) release(one.change.id)
    standIn.isSafe = backup.keep(standIn.change)
    standIn.state = 'due'
  }

  /** Storage has failed or hangs: keeps the queue bounded, and the stored entries from being trusted. */
  function giveUpWaiting(awaited: Unsaved[] = []): void {
    makeDue(awaited)
    if (queue.size > MOST_UNSAVED) collapse()
    const due = all().filter(({ state }) => state !== 'waiting')
    handOver(due)
    for (const one of due) one.isSafe ||= backup.keep(one.change)
    if (due.some(({ isSafe }) => !isSafe)) connection.backup?.discardStore()
    for (const one of due) one.settle()
  }

  return {
    add,
    get: (id: string): Unsaved | undefined => queue.get(id),
    all,
    changes: (): Change[] => all().map(({ change }) => change),
    makeDue,
    release,
    save,
    saveLater(ms: number, unsaved: Unsaved[]): void {
      // By their ids, or the timer would hold on to every entry that they touch.
      const ids = unsaved.map(({ change }) => change.id)
      later(ms, () => closed || void save(ids.flatMap((id) => queue.get(id) ?? [])))
    },
    /** Saves these in a moment, together with all that are deferred by then. */
    defer(unsaved: Unsaved[]): void {
      const saveDeferred = (): unknown => closed || save(deferred.splice(0))
      if (!deferred.length) later(DEFERRED_MS, () => void afterFirstTrips().then(saveDeferred))
      for (const one of unsaved) deferred.push(one)
    },
    handOver,
    giveUpWaiting,
    close: (): void => void (closed = true),
  }
}
