// On a busy machine, storage that works can miss the cache's time-outs, and a hit becomes a miss.
// Importing this file stretches the time-outs that a caller waits on.
import { scheduler } from '../../../src/base/scheduler.js'

const { after } = scheduler
let factor = 20

scheduler.after = (ms, task, background) =>
  after(!background && ms >= 300 ? ms * factor : ms, task, background)

/** Runs a step that is meant to time out, with a tenth of the real time-outs. */
export async function withShortWaits(step) {
  factor = 0.1
  try {
    return await step()
  } finally {
    factor = 20
  }
}
