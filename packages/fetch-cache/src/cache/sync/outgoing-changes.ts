import { hasFunction, randomId, type Change, type ChangeRequest } from '../../model/change.js'
import { candidatesFor } from '../../model/patterns/terms.js'
import type { Connection } from '../../model/store.js'
import { forOthers, type ChangeBackup } from './change-backup.js'
import type { ChangeQueue, Receipt, Unsaved } from './change-queue.js'
import type { CircuitBreaker } from './circuit-breaker.js'

/** With more selectors than this, asking the store what they select costs more than it saves. */
const MOST_SELECTORS_ASKED = 1000

/** The way of this cache's own changes: into the backup, to the other caches, and into the store. */
export interface OutgoingChanges {
  /** `waited` resolves when it is settled, or storage has had its short wait. */
  add(change: Change): Receipt & { waited: Promise<void> }
  /**
   * Writes down a change that may come true while nobody is left to make it.
   * @returns a function that withdraws it
   */
  intend(request: ChangeRequest): () => void
  intentions(): ChangeRequest[]
}

export interface OutgoingParts {
  connection: Connection
  queue: ChangeQueue
  backup: ChangeBackup
  reads: CircuitBreaker
  writes: CircuitBreaker
  /** Marks a change as known, so that it is not taken for another cache's. */
  see(change: Change): void
}

export function createOutgoingChanges(parts: OutgoingParts): OutgoingChanges {
  const { connection, queue, backup, reads, writes, see } = parts
  const intentions = new Map<string, ChangeRequest>()
  let burst: Unsaved[] = []
  let waited = Promise.resolve()

  function tell(fields: { unsaved?: Change[]; empty?: string[] }): void {
    connection.send({ type: 'write', stored: [], trimmed: [], ...fields })
  }

  function tellUnsaved(some: Unsaved[]): void {
    if (some.length) tell({ unsaved: some.map(({ change }) => forOthers(change)) })
  }

  /** Asking is much cheaper than writing, and does not wait for the code that writes to load. */
  async function selectsNothing(batch: Unsaved[]): Promise<boolean> {
    const { ids } = connection
    const clears = batch.some(({ change }) => change.cause === 'clear')
    if (!ids || !connection.backup || clears || reads.isHanging()) return false
    const selectors = batch.flatMap(({ change }) => change.selectors)
    if (!selectors.length) return true
    if (selectors.length > MOST_SELECTORS_ASKED) return false
    const found = await reads.waitShort(reads.run('ids', () => ids(candidatesFor(selectors), 1)))
    return found?.length === 0
  }

  async function save(batch: Unsaved[]): Promise<void> {
    const isEmpty = await selectsNothing(batch)
    // Until it is saved, a tab that opens or wakes can learn of it from the backup alone. And the
    // open tabs hear of a function only when it is saved.
    const mayWait = isEmpty && batch.every(({ change, isSafe }) => isSafe && !hasFunction(change))
    for (const one of batch) one.isSafe ||= isEmpty
    if (!mayWait) return void queue.save(batch)
    // It still goes into the log, for tabs that are asleep and have such a request in flight.
    queue.defer(batch)
    for (const one of batch) one.settle()
    tell({ empty: batch.map(({ change }) => change.id) })
  }

  /** Sends off the changes of one tick. */
  async function dispatch(): Promise<void> {
    const batch = burst
    const plain = batch.filter(({ change }) => !hasFunction(change))
    const settled = Promise.all(batch.map((one) => one.settled))
    burst = []
    tellUnsaved(plain)
    void save(batch)
    if (await writes.waitShort(settled)) return
    // Storage is slow, and the other caches must not depend on this page's staying open.
    queue.handOver(plain)
    // Only this cache can run a function. The others take it to select all until it is saved.
    tellUnsaved(batch.filter(({ change }) => hasFunction(change) && queue.get(change.id)))
    void writes.waitUnlessHanging(settled).then(() => {
      if (!writes.isHanging()) return
      for (const one of batch) one.isDue = true
      queue.giveUpWaiting()
      for (const one of batch) one.settle()
    })
  }

  return {
    add(change) {
      see(change)
      const unsaved = queue.add(change)
      unsaved.isSafe = backup.keep(change)
      if (change.owner) backup.keepClaim(change)
      if (burst.push(unsaved) === 1) waited = Promise.resolve().then(dispatch)
      return { settled: unsaved.settled, touched: unsaved.touched, waited }
    },
    intend(request) {
      const change = { ...request, id: randomId(), time: Date.now() }
      see(change)
      backup.keep(change)
      intentions.set(change.id, request)
      return () => {
        intentions.delete(change.id)
        backup.drop(change.id)
      }
    },
    intentions: () => [...intentions.values()],
  }
}
