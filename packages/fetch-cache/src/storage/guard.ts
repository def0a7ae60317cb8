import { PATIENCE_MS, within } from '../waiting.js'

/** While storage hangs, one operation this often is let through to see whether it is back. */
const PROBE_EVERY_MS = 3000

/** Runs a storage operation. The result is `undefined` if it failed or took too long. */
export type Guard = <T>(operation: () => Promise<T>, patienceMs?: number) => Promise<T | undefined>

/** Keeps storage's faults from requests. An outage is reported once, and a hang costs one wait. */
export function createGuard(report: (error: unknown) => void): Guard {
  let failing = false
  let hanging = false
  let nextProbe = 0

  function fail(error: unknown): void {
    if (!failing) report(error)
    failing = true
  }

  return async <T>(operation: () => Promise<T>, patienceMs = PATIENCE_MS) => {
    const probing = hanging
    if (probing && performance.now() < nextProbe) return undefined
    nextProbe = performance.now() + PROBE_EVERY_MS
    const run = async (): Promise<[T?]> => {
      try {
        const value = await operation()
        failing = false
        return [value]
      } catch (error) {
        fail(error)
        return []
      } finally {
        hanging = false
      }
    }
    const running = run()
    if (probing) return undefined
    const result = await within(patienceMs, running)
    if (!result) {
      hanging = true
      fail(new Error(`fetch-cache: storage did not answer within ${patienceMs} ms`))
    }
    return result?.[0]
  }
}
