// Abort signals as they really come. React Native's have no `reason` and no `throwIfAborted`.

/** What `fetch` rejects with once this signal has aborted. */
export function abortReason(signal: AbortSignal | undefined): unknown {
  if (!signal?.aborted || signal.reason !== undefined) return signal?.reason
  return Object.assign(new Error('Aborted'), { name: 'AbortError' })
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortReason(signal)
}
