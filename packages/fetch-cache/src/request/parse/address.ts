import { inBrowser } from '../../base/platform.js'

/** Where a request goes. */
export interface Address {
  /** Absolute if it can be. */
  href: string
  /** The same without a fragment. */
  url: string
  /** It is an http(s) URL that `fetch` accepts. */
  isHttp: boolean
  /** In a browser, and for another origin than the page's. */
  crossOrigin: boolean
}

const REMEMBERED = 256
const recent = new Map<string, Address>()
let recentBase: string | undefined

function parse(text: string, base: string | undefined): Address {
  try {
    const { href, origin } = new URL(text, base)
    const crossOrigin = inBrowser() && origin !== location.origin
    return {
      // An absolute URL is sent as it was written: React Native's `URL` adds a slash to a path.
      href: /^https?:\/\//.test(text) ? text : href,
      url: href.split('#', 1)[0] ?? '',
      isHttp: /^https?:\/\/[^/@]*\//.test(href),
      crossOrigin,
    }
  } catch {
    // Left to `fetch`, which has its own error for it, or is a mock that takes it.
    return { href: text, url: text, isHttp: false, crossOrigin: false }
  }
}

/** Resolves a URL. Recent ones are remembered: parsing is a sixth of what a memory hit costs. */
export function resolveAddress(text: string, base: string | undefined): Address {
  if (base !== recentBase || recent.size >= REMEMBERED) recent.clear()
  recentBase = base
  const address = recent.get(text) ?? parse(text, base)
  // Not a `data:` URL, which may be megabytes long.
  if (address.isHttp) recent.set(text, address)
  return address
}
