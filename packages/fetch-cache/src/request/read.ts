import type { Context } from './context.js'
import type { Directives } from '../http/cache-control.js'
import { ageAt } from '../http/freshness.js'
import { scheduler } from '../base/scheduler.js'
import type { Events } from '../consistency/events.js'
import { inServiceWorker, onClient } from '../base/platform.js'
import type { Loaded } from '../cache/tiers.js'
import type { Ticket } from '../consistency/ticket.js'
import { entryFreshFor, type Entry, type EntryHead } from '../model/entry.js'
import type { CacheInfo } from '../model/public/info.js'
import type { Call } from './parse/call.js'
import { decide, freshForRequest, type Situation } from './decide.js'
import { selectCopy, type Query } from './parse/key.js'

/** A request on its way through the cache. */
export interface Read {
  call: Call
  query: Query
  directives: Directives
  /** Taken when the call began. */
  ticket: Ticket
  report: Report
}

/** What is known so far of how a request went. */
export interface Report {
  info: CacheInfo
  bytesSaved: number
  previousAgeMs?: number
}

/** The result of a look-up. */
export interface Found extends Situation {
  copy: Entry | undefined
  source: 'memory' | 'store'
  /**
   * Set if the store has not had its say, because it was slow or was not asked. It gives what the
   * look-up finds with the store's answer, however long that takes.
   */
  askStore?: () => Promise<Found>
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

/** Tells subscribers how a request went, unless its user has left. */
export function emitRequest(
  events: Events,
  ticket: Ticket,
  { info, previousAgeMs }: Report,
  result: { status?: number; error?: unknown; startedAt: number; background: boolean },
): void {
  if (!ticket.mayBeShown()) return
  const { status, error, startedAt, background } = result
  const durationMs = scheduler.now() - startedAt
  events.emit({ type: 'request', status, error, durationMs, previousAgeMs, background, ...info })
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
    storedAt: head.storedAt,
    ...(head.intercepted && { intercepted: true }),
  }
}

/** Notes which response a request got, and how fresh it is. */
export function noteHead({ call, report: { info } }: Read, head: EntryHead, now: number): void {
  info.id = head.id
  if ('body' in head) info.storedAt = head.storedAt
  if (head.intercepted) info.intercepted = true
  if (head.tags.length) info.tags = [...new Set([...head.tags, ...info.tags])]
  info.ageMs = ageAt(head, now)
  info.freshForMs = freshForRequest(head, call.caching, now)
}

type LookUpParts = Pick<Context, 'settings' | 'tiers'>

function situationOf(
  { settings }: LookUpParts,
  read: Read,
  variants: Entry[],
  source: Found['source'],
): Found {
  const { call, query, directives, ticket } = read
  return {
    copy: selectCopy(variants, query),
    otherVariants: variants.length > 0,
    source,
    now: settings.now(),
    caching: call.caching,
    cache: call.cache,
    directives,
    shared: settings.shared,
    cookiesUnknown: !ticket.identity.scope && onClient() && call.credentials !== 'omit',
  }
}

export function lookInMemory(parts: LookUpParts, read: Read): Found {
  return situationOf(parts, read, parts.tiers.inMemory(read.query.key), 'memory')
}

function foundIn(parts: LookUpParts, read: Read, { variants, fromStore, complete }: Loaded): Found {
  const found = situationOf(parts, read, variants, 'memory')
  if (found.copy && fromStore.includes(found.copy)) found.source = 'store'
  found.storeUnknown = !complete
  return found
}

/**
 * Looks in memory, and then in the store if that may have a copy. A slow store holds the request up
 * only briefly, unless nothing else can answer it.
 * @param storeOnly the network will not be asked, whatever is found
 */
export function lookUp(parts: LookUpParts, read: Read, storeOnly = false): Found | Promise<Found> {
  const { tiers } = parts
  const { key } = read.query
  const found = lookInMemory(parts, read)
  if (found.copy) return found
  let asking: Promise<Found> | undefined
  const askStore = (): Promise<Found> =>
    (asking ??= tiers.startLoad(key, true).then((loaded) => foundIn(parts, read, loaded)))
  const goOnAlone = (): Found => {
    const inMemory = lookInMemory(parts, read)
    return inMemory.copy ? inMemory : { ...inMemory, askStore, storeUnknown: true }
  }

  if (storeOnly || decide(found).action === 'refuse')
    return tiers.waitLong(askStore()).then((answer) => answer ?? goOnAlone())
  // A page's request may reach its service worker before the message about what the page stored.
  if (!tiers.mayBeStored(key) && !inServiceWorker()) return { ...found, askStore }
  // A page that is closing cannot wait for storage.
  if (read.call.init.keepalive) return goOnAlone()
  return tiers.waitShort(askStore()).then((answer) => answer ?? goOnAlone())
}
