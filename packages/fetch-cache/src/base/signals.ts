// Abort signals as they really come. React Native's have no `reason` and no `throwIfAborted`.
import { inBrowser } from './platform.js'

/** What `fetch` rejects with once this signal has aborted. */
export function abortReason(signal: AbortSignal | undefined): unknown {
  if (!signal?.aborted || signal.reason !== undefined) return signal?.reason
  return Object.assign(new Error('Aborted'), { name: 'AbortError' })
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortReason(signal)
}

/** Under Vitest's jsdom the global `AbortController` is jsdom's, and Node's `fetch` refuses its signals. */
export function isAccepted(signal: AbortSignal): boolean {
  if (!globalThis.document || inBrowser()) return true
  try {
    return !!new Request('http://any/', { signal })
  } catch {
    return false
  }
}

/** A signal that aborts with either. The first alone where they cannot be combined. */
export function eitherSignal(first: AbortSignal, second: AbortSignal): AbortSignal {
  try {
    return AbortSignal.any([first, second])
  } catch {
    return first
  }
}
