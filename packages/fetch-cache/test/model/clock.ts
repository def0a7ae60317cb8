import { onTestFinished } from 'vitest'
import { scheduler } from '../../src/base/scheduler.js'

/** Lets every promise callback that can run, run. */
export const settled = () => new Promise((resolve) => setImmediate(resolve))

/** Takes over core's scheduler for a test. No time-out fires until `advance` gets to it. */
export function driveScheduler() {
  const real = { ...scheduler }
  const timers = new Set()
  let now = 0
  scheduler.now = () => now
  scheduler.after = (ms, task) => {
    const timer = { at: now + ms, task }
    timers.add(timer)
    return () => timers.delete(timer)
  }
  onTestFinished(() => void Object.assign(scheduler, real))

  return {
    async advance(ms) {
      const end = now + ms
      for (;;) {
        const [next] = [...timers].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at)
        if (!next) break
        timers.delete(next)
        now = Math.max(now, next.at)
        next.task()
        await settled()
      }
      now = end
    },
    forgetTimers: () => timers.clear(),
  }
}
