/** Runs a task later, without keeping Node alive. @returns the undo */
export function later(ms: number, task: () => void): () => void {
  const timer = setTimeout(task, Math.min(ms, 2 ** 31 - 1))
  // A browser's timer is a number.
  ;(timer as { unref?: () => void }).unref?.()
  return () => clearTimeout(timer)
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
