import { later, scheduler } from '../../base/scheduler.js'
import { isInTime, within } from '../../base/waiting.js'

/** How long the network, or an event, waits for storage. */
export const SHORT_WAIT_MS = 500

/**
 * How long a request waits for storage when nothing else can answer it. Storage that is silent for
 * this long is hanging.
 */
export const LONG_WAIT_MS = 5000

/** A timer that fires this late was held up by a long task or a freeze, and so was storage. */
const LATE_MS = 100

/** What a short wait gets anew after such a timer. */
const GRACE_MS = 300

/** What a breaker tells of storage's health, for each kind of operation. */
export interface HealthReports {
  failed(kind: string, error: unknown): void
  worked(kind: string): void
}

/**
 * Keeps storage's faults from requests. A wait that runs out cancels nothing and decides nothing:
 * the operation goes on, and its result is used when it comes.
 */
export interface CircuitBreaker {
  /** Runs an operation. It gives `undefined` if that fails, and takes as long as storage does. */
  run<T>(kind: string, operation: () => Promise<T>): Promise<T | undefined>
  isHanging(): boolean
  /** Stops counting the running operations. One that storage has lost would look like a new hang. */
  forgetRunning(): void
  /** Waits briefly, unless another such wait has run out in this silence: a stall costs one wait. */
  waitShort<T>(result: Promise<T>): Promise<T | undefined>
  /** Waits up to the long limit, unless storage is hanging. */
  waitLong<T>(result: Promise<T>): Promise<T | undefined>
  /** Waits for as long as storage keeps answering. */
  waitUnlessHanging(work: Promise<unknown>): Promise<void>
}

/** @param name tells this breaker's hang from another's */
export function createCircuitBreaker(name: string, health: HealthReports): CircuitBreaker {
  const hang = `${name} hang`
  const running = new Set<unknown>()
  /** Since when operations have been running without any answer. */
  let silentSince = 0
  let watching = false
  /** A short wait has run out since storage last answered. */
  let stalled = false
  let hanging = false

  const silence = (): number => (running.size ? scheduler.now() - silentSince : 0)

  function declareHang(): void {
    hanging = true
    health.failed(hang, new Error(`fetch-cache: storage did not answer within ${LONG_WAIT_MS} ms`))
  }

  /** One timer serves all operations, so that a quick one does not pay for its own. */
  function watch(ms: number, mayBeLate = true): void {
    const due = scheduler.now() + ms
    watching = true
    later(ms, () => {
      watching = false
      if (!running.size) return
      const lateMs = scheduler.now() - due
      if (silence() < LONG_WAIT_MS) watch(LONG_WAIT_MS - silence())
      else if (mayBeLate && lateMs > LATE_MS)
        watch(Math.min(SHORT_WAIT_MS + lateMs, LONG_WAIT_MS), false)
      else declareHang()
    })
  }

  return {
    async run(kind, operation) {
      const token = {}
      if (running.add(token).size === 1) silentSince = scheduler.now()
      if (!watching && !hanging) watch(LONG_WAIT_MS)
      try {
        const result = await operation()
        health.worked(kind)
        return result
      } catch (error) {
        health.failed(kind, error)
        return undefined
      } finally {
        running.delete(token)
        stalled = false
        silentSince = scheduler.now()
        if (hanging) {
          hanging = false
          health.worked(hang)
          watch(LONG_WAIT_MS)
        }
      }
    },
    isHanging: () => hanging,
    forgetRunning: () => running.clear(),
    async waitShort(result) {
      if (stalled || hanging) return undefined
      const due = scheduler.now() + SHORT_WAIT_MS
      let value = await within(SHORT_WAIT_MS, result)
      // A heavy first render keeps the page from hearing storage, which is then not the slow one.
      if (scheduler.now() > due + LATE_MS) value ??= await within(GRACE_MS, result)
      stalled ||= value === undefined && silence() >= SHORT_WAIT_MS - LATE_MS
      return value
    },
    async waitLong(result) {
      // In steps, so that a freeze uses up one step and not the whole limit.
      for (let left = LONG_WAIT_MS; left > 0 && !hanging; left -= SHORT_WAIT_MS) {
        if (await isInTime(SHORT_WAIT_MS, result)) return result
      }
      return undefined
    },
    async waitUnlessHanging(work) {
      while (!hanging) if (await isInTime(SHORT_WAIT_MS, work)) return
    },
  }
}
