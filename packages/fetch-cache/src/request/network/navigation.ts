import type { Call } from '../parse/call.js'
import { mayBeFresh, type BrowserCache } from './browser-cache.js'
import type { Network } from './network.js'

/**
 * Sends a service worker's navigation untouched. Any `init` would make it the worker's own request,
 * so that a link on another site got `Sec-Fetch-Site: same-origin` and `SameSite=Strict` cookies.
 * @returns `undefined` if the browser's cache might answer it, which only an `init` prevents
 */
export async function sendNavigation(
  network: Network,
  browserCache: BrowserCache,
  { input, url }: Call,
): Promise<Response | undefined> {
  const look = { cache: 'only-if-cached', mode: 'same-origin', redirect: 'manual' } as const
  const held = await network.send(url, look).catch(() => undefined)
  held?.body?.cancel().catch(() => {})
  // Without a status it is a redirect, which is the browser's to cache.
  if (held?.status && mayBeFresh(held)) return undefined
  browserCache.forget(url)
  return network.send(input)
}

export function isNavigation({ mode, init }: Call): boolean {
  return mode === 'navigate' && !Object.keys(init).length
}
