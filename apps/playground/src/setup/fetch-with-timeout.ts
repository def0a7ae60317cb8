const TIMEOUT_MS = 10_000

/**
 * Gives up on a server that accepts a request and never answers. It times only the wait for the
 * headers: `AbortSignal.timeout` would also cut the stream of live events.
 */
export function fetchWithTimeout(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  const request = new Request(input, init)
  const timeout = new AbortController()
  const reason = new DOMException('The server did not answer in time.', 'TimeoutError')
  const timer = setTimeout(() => timeout.abort(reason), TIMEOUT_MS)
  const signal = AbortSignal.any([request.signal, timeout.signal])
  return fetch(request, { signal }).finally(() => clearTimeout(timer))
}
