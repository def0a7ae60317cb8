/**
 * Says when the page goes to sleep, frozen or in the back/forward cache, and when it wakes.
 * Chromium goes on giving messages to a frozen page, so it would look alive to the other tabs.
 */
export function onPageSleep(listener: (isAsleep: boolean) => void, signal: AbortSignal): void {
  for (const type of ['pagehide', 'freeze', 'pageshow', 'resume']) {
    // Capturing, since two of these go to the document and do not bubble.
    globalThis.addEventListener?.(type, () => listener(type === 'pagehide' || type === 'freeze'), {
      capture: true,
      signal,
    })
  }
}
