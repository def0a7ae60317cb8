/** Timers overflow past 2³¹ ms and would fire at once. */
const LONGEST_MS = 2 ** 31 - 1

export interface Scheduler {
  /** Milliseconds on a clock that never jumps. Only differences mean anything. */
  now(): number
  /**
   * Runs a task later. A `background` task does not keep Node alive.
   * @returns a function that cancels it
   */
  after(ms: number, task: () => void, background?: boolean): () => void
}

/** Every time-out and pause in core goes through this object. Tests replace its two methods. */
export const scheduler: Scheduler = {
  now: () => performance.now(),
  after(ms, task, background) {
    const timer = setTimeout(task, Math.min(ms, LONGEST_MS))
    // A browser's timer is a number.
    if (background) (timer as { unref?: () => void }).unref?.()
    return () => clearTimeout(timer)
  },
}

/** Runs a task later, without keeping Node alive. @returns the undo */
export function later(ms: number, task: () => void): () => void {
  return scheduler.after(ms, task, true)
}

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => scheduler.after(ms, resolve))
}

/** Runs a task again and again with a pause between, without keeping Node alive. @returns the undo */
export function repeat(ms: number, task: () => Promise<unknown>): () => void {
  let stopped = false
  let cancel = later(ms, run)

  function run(): void {
    // The next round tries again, and a request that meets the same fault reports it.
    void task()
      .catch(() => {})
      .then(() => stopped || (cancel = later(ms, run)))
  }

  return () => {
    stopped = true
    cancel()
  }
}
