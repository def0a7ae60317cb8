import { dropOldest } from '../../base/bounded.js'
import { isResponse } from '../../base/input.js'
import { directivesOf } from '../../http/cache-control.js'

const URLS_REMEMBERED = 500

/**
 * The browser's own HTTP cache sits beneath this one. It cannot be invalidated and does not know
 * users apart, so each request needs a `cache` mode that keeps a wrong copy from coming back:
 *
 * - `reload` is always safe. But it gives up 304s, and it repeats the CORS preflight.
 * - `no-cache` lets the browser revalidate its copy. That is safe if the copy is this user's:
 *   another user's may have the same ETag.
 * - `default` keeps preflights cached. That is safe if the browser cannot have a fresh copy. Other
 *   code may have fetched one unseen, so it is used only across origins, where there are preflights.
 */
export interface BrowserCache {
  /** Sends a GET or HEAD with the cheapest mode that is safe. */
  send(request: UserRequest, send: (mode: RequestCache) => Promise<Response>): Promise<Response>
  /** The browser's copy of a URL, or of any, may have been replaced. */
  forget(url?: string): void
}

export interface UserRequest {
  url: string
  /** The same for two requests only if they have the same user. */
  user: string
  crossOrigin: boolean
  /** For a URL that this page has not asked for yet: whether nobody else seems to have either. */
  isOnlyUser?: () => Promise<boolean>
}

interface LastRequest {
  user: string
  mayBeFresh: boolean
}

export function mayBeFresh(response: Response): boolean {
  const { status, headers, redirected } = response
  if (redirected || !status || !isResponse(response)) return true
  const directives = directivesOf(headers)
  if (directives.has('no-store') || directives.get('no-cache') === '') return false
  // Chromium keeps these statuses for ever unless told otherwise.
  if ([300, 301, 308, 410].includes(status) || directives.has('stale-while-revalidate')) return true
  const maxAge = directives.get('max-age')
  return maxAge === undefined
    ? headers.has('expires') || headers.has('last-modified')
    : maxAge !== '0'
}

export function createBrowserCache(): BrowserCache {
  const lastRequests = new Map<string, LastRequest>()

  return {
    async send({ url, user, crossOrigin, isOnlyUser }, send) {
      const alone = !lastRequests.has(url) && isOnlyUser && (await isOnlyUser())
      const last = lastRequests.get(url)
      const isOwn = last ? last.user === user : alone
      const hasNoCopy = crossOrigin && last?.mayBeFresh === false
      const mode = !isOwn ? 'reload' : hasNoCopy ? 'default' : 'no-cache'
      // Until it is answered, the browser's copy may be anyone's, and `default` might join it.
      const latest: LastRequest = { user: isOwn ? user : '', mayBeFresh: true }
      lastRequests.delete(url)
      dropOldest(lastRequests.set(url, latest), URLS_REMEMBERED)
      const response = await send(mode)
      // After a 304 or a 5xx the browser may still have its older copy.
      if (response.status !== 304 && response.status < 500) {
        Object.assign(latest, { user, mayBeFresh: mayBeFresh(response) })
      }
      return response
    },
    forget(url) {
      if (url === undefined) lastRequests.clear()
      else if (lastRequests.has(url)) lastRequests.set(url, { user: '', mayBeFresh: true })
    },
  }
}
