import { scheduler } from './scheduler.js'
import { abortReason } from './signals.js'

/** The longest that a function of the app's, or a body that is arriving, may hold up other work. */
export const PATIENCE_MS = 900

/** How long work that nobody waits for stands back, so that a page can show what it has just read. */
export const SCREEN_MS = 100

/** A promise's value, or `undefined` if it takes longer than `ms`. */
export function within<T>(ms: number, promise: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const cancel = scheduler.after(ms, () => resolve(undefined))
    void promise.then(resolve, reject).finally(cancel)
  })
}

/** Whether a promise settles within `ms`. */
export async function isInTime(ms: number, promise: Promise<unknown>): Promise<boolean> {
  const yes = (): boolean => true
  return !!(await within(ms, promise.then(yes, yes)))
}

const reactions = new WeakMap<AbortSignal, Set<() => void>>()

/**
 * Calls `react` when a signal aborts, and returns the undo. A signal gets one listener however
 * many requests share it: Node warns of a leak at eleven.
 */
export function onAbort(signal: AbortSignal | undefined, react: () => void): () => void {
  if (!signal) return () => {}
  const waiting = reactions.get(signal) ?? new Set()
  if (!reactions.has(signal)) {
    reactions.set(signal, waiting)
    signal.addEventListener('abort', callAll(waiting))
  }
  if (signal.aborted) react()
  else waiting.add(react)
  return () => void waiting.delete(react)
}

// Made apart from `onAbort`, so that the listener does not keep the first reaction alive.
function callAll(waiting: Set<() => void>): () => void {
  return () => waiting.forEach((react) => react())
}

/** A promise that also rejects when the signal aborts. */
export function abortable<T>(signal: AbortSignal | undefined, promise: Promise<T>): Promise<T> {
  if (!signal) return promise
  return new Promise((resolve, reject) => {
    const undo = onAbort(signal, () => reject(abortReason(signal)))
    void promise.then(resolve, reject).finally(undo)
  })
}

/** Waits for promises, but no longer than `ms`. */
export async function settle(ms: number, pending: Promise<unknown>[]): Promise<void> {
  if (pending.length) await within(ms, Promise.allSettled(pending))
}

const keptAlive = new WeakMap<object, () => void>()
let collected: FinalizationRegistry<() => void> | undefined

/** `onAbort`, without a long-lived signal keeping `owner`, or what `react` holds, in memory. */
export function onAbortWhileAlive(
  owner: object,
  signal: AbortSignal | undefined,
  react: () => void,
): () => void {
  // React Native and older workerd have no weak references.
  if (!signal || !globalThis.FinalizationRegistry) return onAbort(signal, react)
  collected ??= new FinalizationRegistry((undo) => undo())
  keptAlive.set(owner, react)
  const undo = onAbort(signal, callWeakly(new WeakRef(react)))
  collected.register(owner, undo)
  return undo
}

function callWeakly(reference: WeakRef<() => void>): () => void {
  return () => reference.deref()?.()
}

type Queue = <T>(task: () => Promise<T>) => Promise<T>

/** Runs tasks one at a time, in order. */
export function createQueue(): Queue {
  let last: Promise<unknown> = Promise.resolve()
  return (task) => {
    const result = last.then(task)
    last = result.catch(() => {})
    return result
  }
}
