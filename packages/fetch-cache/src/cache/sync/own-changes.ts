// The way of this cache's own changes: to this tab, the backup, the other caches and the store.
import { hasFunction, randomId } from '../../model/change.js'
import type { Action, Change, ChangeRequest } from '../../model/change.js'
import type { Entry } from '../../model/entry.js'
import { candidatesFor } from '../../model/patterns/terms.js'
import type { Touched } from '../../model/store.js'
import type { Tab } from '../tab.js'
import { forOthers } from './change-backup.js'
import type { Unsaved } from './change-queue.js'
import type { Persistence } from './persistence.js'

/** With more selectors than this, asking the store what they select costs more than it saves. */
const MOST_SELECTORS_ASKED = 1000

/** The changes of one tick, which are sent off together. */
interface Burst {
  store: Persistence
  changes: Unsaved[]
  /** One of them has touched an entry in this tab, so the store is likely to have it too. */
  hasTouched?: boolean
  /** Resolves when they are settled, or storage has had its short wait. */
  waited?: Promise<void>
}

/** Asking is much cheaper than writing, and does not wait for the code that writes to load. */
async function selectsNothing({ store: { connection, reads }, changes }: Burst): Promise<boolean> {
  const { ids } = connection
  const clears = changes.some(({ change }) => change.cause === 'clear')
  if (!ids || !connection.backup || clears || reads.isHanging()) return false
  const selectors = changes.flatMap(({ change }) => change.selectors)
  if (!selectors.length) return true
  if (selectors.length > MOST_SELECTORS_ASKED) return false
  const found = await reads.waitShort(reads.run('ids', () => ids(candidatesFor(selectors), 1)))
  return found?.length === 0
}

async function save(burst: Burst): Promise<void> {
  const { store, changes } = burst
  const isEmpty = !burst.hasTouched && (await selectsNothing(burst))
  // Until it is saved, a tab that opens or wakes can learn of it from the backup alone. And the
  // open tabs hear of a function only when it is saved.
  const mayWait = isEmpty && changes.every(({ change, isSafe }) => isSafe && !hasFunction(change))
  for (const one of changes) one.isSafe ||= isEmpty
  if (!mayWait) return void store.queue.save(changes)
  // It still goes into the log, for tabs that are asleep and have such a request in flight.
  store.queue.defer(changes)
  for (const one of changes) one.settle()
  store.tell({ empty: changes.map(({ change }) => change.id) })
}

async function sendOff(burst: Burst): Promise<void> {
  const { store, changes } = burst
  const { queue, writes } = store
  const plain = changes.filter(({ change }) => !hasFunction(change))
  const settled = Promise.all(changes.map((one) => one.settled))
  function tellUnsaved(some: Unsaved[]): void {
    if (some.length) store.tell({ unsaved: some.map(({ change }) => forOthers(change)) })
  }

  tellUnsaved(plain)
  void save(burst)
  if (await writes.waitShort(settled)) return
  // Storage is slow, and the other caches must not depend on this page's staying open.
  queue.handOver(plain)
  // Only this cache can run a function. The others take it to select all until it is saved.
  tellUnsaved(changes.filter(({ change }) => hasFunction(change) && queue.get(change.id)))
  void writes
    .waitUnlessHanging(settled)
    .then(() => writes.isHanging() && queue.giveUpWaiting(changes))
}

export type OwnChanges = ReturnType<typeof createOwnChanges>

/** @param openStore gives the store, if there is one, and a function to call when done with it */
export function createOwnChanges(
  { local, announce }: Tab,
  openStore: () => [Persistence | undefined, done: () => Promise<void> | void],
) {
  /** The changes of the mutations that are on their way. */
  const intentions = new Set<ChangeRequest>()
  let burst: Burst | undefined

  function joinBurst(store: Persistence, unsaved: Unsaved, hasTouched: boolean): Burst {
    if (burst?.store !== store) {
      const opened: Burst = (burst = { store, changes: [] })
      opened.waited = Promise.resolve().then(() => {
        burst = undefined
        return sendOff(opened)
      })
    }
    burst.changes.push(unsaved)
    burst.hasTouched ||= hasTouched
    return burst
  }

  async function make(
    request: ChangeRequest,
    options: { count?: boolean; putOrder?: number; spare?: Set<Entry> },
  ): Promise<number> {
    const { count, putOrder, spare } = options
    const [store, done] = openStore()
    const change: Change = { time: Date.now(), ...request, id: randomId() }
    const here = local.apply({ ...change, putOrder }, spare && (({ entry }) => spare.has(entry)))
    const unsaved = store?.takeOn(change)
    const isStored = here.some(({ persist }) => persist)
    const waited = store && unsaved && joinBurst(store, unsaved, isStored).waited
    const touched = (): Touched[] => [...(unsaved?.touched.values() ?? []), ...here]
    const endsUser = change.cause === 'clear' || change.cause === 'scope'
    // Not for a page's first scope, which is never counted: the last page's hits are this user's.
    if (endsUser && count && !change.keep) store?.dropUses()
    // A user's data must leave the screen at once, whatever storage is doing.
    if (change.cause === 'clear') announce.changed(change, here, false)
    const ticket = local.ticket()
    await waited
    // If the user changes during that wait, the next one must not learn what the last one wrote.
    if (!endsUser && (ticket.mayBeShown() || !change.mutation)) {
      announce.changed(change, touched(), false)
    }
    if (count) await unsaved?.settled
    await done()
    return announce.visibleOf(touched()).length
  }

  /** Resolves once subscribers have heard of it, for which storage is waited for only briefly. */
  async function change(request: ChangeRequest, putOrder?: number): Promise<void> {
    await make(request, { putOrder })
  }

  /**
   * The same, but waits for storage unless that hangs.
   * @returns how many entries of this scope and version it touched
   */
  function changeAndCount(request: ChangeRequest): Promise<number> {
    return make(request, { count: true })
  }

  /** A change to this tab's memory and its work in flight, of which nobody else hears. */
  function changeLocally(request: ChangeRequest): void {
    announce.changed(request, local.apply(request), false)
  }

  /** Acts on the stored copies that these entries replace, and not on the entries themselves. */
  function changeStored(entries: Entry[], action: Action): void {
    if (!entries.length) return
    const selectors = entries.map(({ id }) => ({ id }))
    void make({ action, cause: 'replace', selectors, pattern: '' }, { spare: new Set(entries) })
  }

  /** Has a change made if the page ends before the returned function is called. */
  function intend(request: ChangeRequest): () => void {
    const [store, done] = openStore()
    if (!store) return () => {}
    const intended = { ...request, id: randomId(), time: Date.now() }
    store.see(intended)
    store.backup.keep(intended)
    intentions.add(request)
    return () => {
      intentions.delete(request)
      store.backup.drop(intended.id)
      void done()
    }
  }

  /** The page is ending, so the mutations on their way may never be answered here. */
  function makeIntended(): void {
    for (const request of intentions) void change(request)
  }

  return { change, changeAndCount, changeLocally, changeStored, intend, makeIntended }
}
