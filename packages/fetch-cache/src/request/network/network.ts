import { urlOf } from '../../base/input.js'

type Send = (input: RequestInfo | URL, init?: RequestInit) => Promise<Response>

/** The way out of a cache. It never leads back in, even when the cache is the global `fetch`. */
export interface Network {
  send: Send
  /** If this request came out of a cache and has been handed back to one, sends it on. */
  relay(input: RequestInfo | URL, init?: RequestInit): Promise<Response> | undefined
}

/** On an `init` that a cache has sent. It survives a wrapper's `{ ...init }`. */
const SENT_BY = Symbol.for('fetch-cache.sentBy')
type Marked = RequestInit & { [SENT_BY]?: Network }

const original: Send = globalThis.fetch
const ours = new WeakSet<object>()
/** The last global `fetch` that was seen to lead to no cache. */
let beneath = original
let installed = 0
/** What is being sent in this very call stack, for wrappers that rebuild the request. */
let sending: { url: string; by: Network } | undefined

/** Names a function as one that leads into a cache. */
export function own<Fetch extends Send>(cached: Fetch): Fetch {
  ours.add(cached)
  return cached
}

export function createNetwork(custom: Send | undefined, isOffline: () => boolean): Network {
  const network: Network = {
    async send(input, init) {
      if (isOffline()) throw new TypeError('Failed to fetch: fetch-cache is in offline mode')
      const chosen = custom ?? (installed || ours.has(fetch) ? beneath : fetch)
      if (chosen === original) return chosen(input, init)
      const outer = sending
      sending = { url: urlOf(input), by: network }
      try {
        return chosen(input, { ...init, [SENT_BY]: network } as Marked)
      } finally {
        sending = outer
      }
    },
    relay(input, init) {
      const sameCall = sending?.url === (sending && urlOf(input)) ? sending?.by : undefined
      const sender = (init as Marked | undefined)?.[SENT_BY] ?? sameCall
      if (!sender) return undefined
      return sender === network || !custom ? beneath(input, init) : network.send(input, init)
    },
  }
  return network
}

/** Makes a cache's `fetch` the global one, and returns the undo. */
export function install(cached: Send): () => void {
  const previous = globalThis.fetch
  let active = true
  if (!installed++ && !ours.has(previous)) beneath = previous
  // A wrapper that was put over this one keeps calling it, so once undone it steps aside.
  const global = own<Send>((input, init) => (active ? cached : previous)(input, init))
  globalThis.fetch = global
  return () => {
    if (!active) return
    active = false
    ours.delete(global)
    if (!--installed) beneath = original
    if (globalThis.fetch === global) globalThis.fetch = previous
  }
}
