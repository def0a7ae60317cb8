import type { QueryOptions } from '@tanstack/react-query'
import { onServer } from './environment.js'

type Retry = (failures: number, error: Error) => boolean

const rejectedBodies = new WeakSet<object>()

/** Notes that a parser threw this, unless it is how `fetch` reports a body that broke off. */
export function noteRejectedBody(error: unknown): void {
  if (error instanceof Error && !(error instanceof TypeError)) rejectedBodies.add(error)
}

/** TanStack's `retry`, except for the errors that another try would only repeat. */
export function retryTransient(retry: QueryOptions['retry'] = onServer() ? 0 : 3): Retry {
  return (failures, error) =>
    isTransient(error) &&
    (typeof retry === 'function' ? retry(failures, error) : retry === true || failures < +retry)
}

function isTransient(error: Error): boolean {
  // Other clients' errors, such as ky's, hold the response under the same name.
  const response = (error as { response?: unknown } | undefined)?.response
  if (!(response instanceof Response)) return !rejectedBodies.has(error)
  // The cache's own 504: there is no copy, and the server may not be asked.
  if (response.headers.get('cache-status')?.includes('only-if-cached')) return false
  return response.status >= 500 || response.status === 408 || response.status === 429
}
