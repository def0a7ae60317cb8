import { parseHttpDate } from '../http/dates.js'
import { isPassingFailure } from '../http/status.js'
import type { Step } from './database.js'
import type { Write } from './records.js'

const MOST_REFUSALS = 10
export const LONGEST_RETRY_AFTER_MS = 3_600_000

/** RFC 9110 §10.2.3. A date counts from the server's own `Date`, as this clock may be wrong. */
function retryAfterMs(headers: Headers, now: number): number | undefined {
  const value = headers.get('retry-after')
  if (/^\d+$/.test(value ?? '')) return Number(value) * 1000
  const date = parseHttpDate(value, now)
  return date && date - (parseHttpDate(headers.get('date'), now) ?? now)
}

/** What an answer makes of a write: its next step, or `undefined` if it is delivered. */
export function judge(write: Write, { status, headers }: Response, now: number): Step | undefined {
  // Status 0 is a redirect that the write asked not to follow.
  if (status < 400) return undefined
  const pause = retryAfterMs(headers, now)
  // A server may answer a repeated key with 409 while its first attempt is still running.
  const stillRunning = status === 409 && write.attempts > 1 && pause !== undefined
  const mayPass = isPassingFailure(status) || stillRunning
  const refusals = write.refusals + 1
  return {
    state: mayPass && refusals < MOST_REFUSALS ? 'waiting' : 'failed',
    refusals,
    status,
    error: undefined,
    retryAt: pause === undefined ? pause : now + Math.min(pause, LONGEST_RETRY_AFTER_MS),
  }
}
