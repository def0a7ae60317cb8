import type { Context } from './context.js'
import type { Directives } from '../http/cache-control.js'
import { ageAt } from '../http/freshness.js'
import type { Identity } from '../consistency/session.js'
import { entryFreshFor, type Entry, type EntryHead } from '../model/entry.js'
import type { CacheInfo } from '../model/public/info.js'
import type { Call } from './parse/call.js'
import { freshForRequest, type Situation } from './decide.js'
import { selectCopy, type Query } from './parse/key.js'

/** A request on its way through the cache. */
export interface Read {
  call: Call
  query: Query
  directives: Directives
  /** Whose it is, and when it began by `Tiers.tick`. */
  identity: Identity
  began: number
  report: Report
}

/** What is known so far of how a request went. */
export interface Report {
  info: CacheInfo
  bytesSaved: number
}

/** The result of a look-up. */
export interface Found extends Situation {
  copy: Entry | undefined
  source: 'memory' | 'store'
}

export function startReport({ url, method, caching }: Call): Report {
  const tags = caching.tags ?? []
  return {
    info: {
      outcome: 'miss',
      source: 'network',
      reason: 'absent',
      ageMs: 0,
      freshForMs: 0,
      collapsed: false,
      url,
      method,
      tags,
    },
    bytesSaved: 0,
  }
}

/** The info of an entry that is handed out without a request of its own. */
export function infoOfHit(head: EntryHead, source: CacheInfo['source'], now: number): CacheInfo {
  const { id, url, method, tags } = head
  return {
    outcome: 'hit',
    source,
    reason: 'fresh',
    ageMs: ageAt(head, now),
    freshForMs: entryFreshFor(head, now),
    collapsed: false,
    url,
    method,
    tags: [...tags],
    id,
  }
}

/** Notes which response a request got, and how fresh it is. */
export function noteHead({ call, report: { info } }: Read, head: EntryHead, now: number): void {
  info.id = head.id
  if (head.tags.length) info.tags = [...new Set([...head.tags, ...info.tags])]
  info.ageMs = ageAt(head, now)
  info.freshForMs = freshForRequest(head, call.caching, now)
}

function situationOf(
  { settings }: Context,
  read: Read,
  variants: Entry[],
  source: Found['source'],
): Found {
  const { call, query, directives, identity } = read
  return {
    copy: selectCopy(variants, query),
    otherVariants: variants.length > 0,
    source,
    now: settings.now(),
    caching: call.caching,
    cache: call.cache,
    directives,
    shared: settings.shared,
    cookiesUnknown: !!globalThis.location && !identity.scope && call.credentials !== 'omit',
  }
}

export function lookInMemory(context: Context, read: Read): Found {
  return situationOf(context, read, context.tiers.inMemory(read.query.key), 'memory')
}

/** Looks in memory, and only waits for the store if that has no copy. */
export function lookUp(context: Context, read: Read): Found | Promise<Found> {
  const found = lookInMemory(context, read)
  // A page that is closing cannot wait for storage.
  if (found.copy || read.call.init.keepalive) return found
  return context.tiers.load(read.query.key, true).then(({ variants, fromStore }) => {
    const loaded = situationOf(context, read, variants, 'memory')
    return loaded.copy && fromStore.includes(loaded.copy) ? { ...loaded, source: 'store' } : loaded
  })
}
