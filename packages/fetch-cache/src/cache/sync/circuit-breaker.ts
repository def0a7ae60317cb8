import { PATIENCE_MS, within } from '../../base/waiting.js'

/** While storage hangs, one operation this often is let through to see whether it is back. */
const PROBE_EVERY_MS = 3000

/** The time that storage gets anew when the page itself was too busy to hear its answer. */
const GRACE_MS = 300

/** Runs a storage operation. The result is `undefined` if it failed or took too long. */
export type Guard = <T>(operation: () => Promise<T>, patienceMs?: number) => Promise<T | undefined>

/** Keeps storage's faults from requests. An outage is reported once, and a hang costs one wait. */
export function createGuard(
  report: (error: unknown) => void,
  onRecovery: () => void,
): [Guard, isHanging: () => boolean] {
  let answers = 0
  let failing = false
  let hanging = false
  let nextProbe = 0

  function fail(error: unknown): void {
    if (!failing) report(error)
    failing = true
  }

  const guard: Guard = async <T>(operation: () => Promise<T>, patienceMs = PATIENCE_MS) => {
    const began = performance.now()
    const answersBefore = answers
    const probing = hanging
    if (probing && began < nextProbe) return undefined
    nextProbe = began + PROBE_EVERY_MS
    const run = async (): Promise<[T?]> => {
      try {
        const value = await operation()
        failing = false
        return [value]
      } catch (error) {
        fail(error)
        return []
      } finally {
        answers++
        if (hanging) queueMicrotask(onRecovery)
        hanging = false
      }
    }
    const running = run()
    if (probing) return undefined
    let result = await within(patienceMs, running)
    // A timer that is this late was held up by a long task, and so was storage.
    if (performance.now() - began > patienceMs + 100) result ??= await within(GRACE_MS, running)
    // Storage that has answered others meanwhile is busy, and this one's turn will come.
    if (!result && answers === answersBefore) hanging = true
    if (!result && (hanging || patienceMs > PATIENCE_MS))
      fail(new Error(`fetch-cache: storage did not answer within ${patienceMs} ms`))
    return result?.[0]
  }
  return [guard, () => hanging]
}
