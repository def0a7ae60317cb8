// Every test of which runtime this is. Each is made when it is asked, never at import.

/** Server runtimes that can have a `location`: Deno has one in a Worker and with `--location`. */
const SERVER_GLOBALS = ['Deno', 'Bun', 'fastly']

function inReactNative(): boolean {
  return globalThis.navigator?.product === 'ReactNative'
}

/**
 * Whether the app runs for one user: in a browser, in React Native, or in a test runner's imitation
 * of a page. Anywhere else it is a server, and its cache is a shared one.
 */
export function onClient(): boolean {
  if (!globalThis.location) return inReactNative()
  return !!globalThis.document || !SERVER_GLOBALS.some((name) => name in globalThis)
}

/**
 * Whether this is a real browser's page or worker, where `fetch` obeys CORS and has an HTTP cache
 * beneath it. Only there may the cache choose a request's `cache` mode: Next.js takes one to mean
 * a dynamic page, workerd throws, and React Native changes the URL.
 */
export function inBrowser(): boolean {
  return onClient() && !inReactNative() && !/jsdom|HappyDOM/.test(globalThis.navigator?.userAgent)
}

export function inHappyDom(): boolean {
  return /HappyDOM/.test(globalThis.navigator?.userAgent)
}

/** workerd has a `ServiceWorkerGlobalScope` too, but is no browser. */
export function inServiceWorker(): boolean {
  return 'ServiceWorkerGlobalScope' in globalThis && inBrowser()
}

/**
 * In workerd (Cloudflare Workers), a stream, timer or signal belongs to the incoming request that
 * made it. No other request may use it, and it stops without a word when that request ends.
 */
export function hasPerRequestIo(): boolean {
  return 'WebSocketPair' in globalThis
}

/**
 * A value that exists once in a process or page, however many bundles hold a copy of this package.
 * Copies of other versions read it too, so its shape must stay.
 */
export function perProcess<T>(name: string, create: () => T): T {
  const globals = globalThis as Record<symbol, T | undefined>
  return (globals[Symbol.for(`fetch-cache.${name}`)] ??= create())
}
