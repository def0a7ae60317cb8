import type { Context } from '../request/context.js'
import type { Selector } from '../model/patterns/selector.js'
import { judge } from '../request/response/verdict.js'
import { readCall, type Call } from '../request/parse/call.js'
import { collect, cursorOver } from '../request/response/chunks.js'
import { differs, isVetoed } from '../request/network/exchange.js'
import { selectCopy } from '../request/parse/key.js'
import { isGetOrHead } from '../request/network/send.js'
import { weightOf, type Bytes } from '../model/entry.js'
import type { PutTarget } from '../consistency/pending-work.js'
import { afterEffects } from '../model/change.js'
import { fromSnapshot, toSnapshot } from '../model/snapshot.js'
import type { FetchCache } from '../model/public/fetch-cache.js'
import type { Reason } from '../model/public/info.js'
import { refuse } from '../base/validation.js'

import { identify, listHeads, loadEntry } from './reading.js'

/** How many entries a snapshot loads in one transaction. */
const LOADED_AT_ONCE = 100

function cannotStore({ url }: Call, reason: Reason): never {
  throw new TypeError(`fetch-cache: cannot store ${url}: ${reason}`, { cause: reason })
}

async function readBody(response: Response, limit: number): Promise<Bytes | undefined> {
  const reader = response.body?.getReader()
  const body = await collect(
    cursorOver(async () => (await reader?.read())?.value),
    limit,
  )
  if (!body) reader?.cancel().catch(() => {})
  return body
}

/** The methods that store without a request, and their counterpart `snapshot`. */
export function createWriting(context: Context): Pick<FetchCache, 'put' | 'snapshot' | 'restore'> {
  const { settings, tiers, pending } = context
  const { limits } = settings

  /** Takes a response into memory. What it replaces is outdated from the first moment on. */
  async function take(
    unprepared: Call,
    response: Response,
    changes: Promise<unknown>[],
    target: PutTarget,
  ): Promise<void> {
    const ticket = tiers.ticket()
    function outdate(selectors: Selector[]): void {
      const pattern = unprepared.url
      changes.push(
        tiers.change({ action: 'invalidate', selectors, cause: 'replace', pattern }, ticket.order),
      )
    }

    // All of a GraphQL endpoint's queries have one URL, so a POST outdates its own key alone.
    if (isGetOrHead(unprepared)) outdate([{ url: unprepared.url }])
    const read = await identify(context, unprepared, ticket)
    const { call, query } = read
    Object.assign(target, { url: call.url, key: query.key })
    if (!isGetOrHead(call) || call.url !== unprepared.url || call.caching.key) {
      outdate([{ key: query.key }, ...(isGetOrHead(call) ? [{ url: call.url }] : [])])
    }

    const { status, statusText } = response
    const type = response.type === 'default' ? 'basic' : response.type
    const arrival = {
      status,
      statusText,
      type,
      fields: [...response.headers],
      requestedAt: settings.now(),
    }
    const earlier = selectCopy(tiers.inMemory(query.key), query)
    const { head, notStored } = judge(context, read, arrival, earlier)
    if (notStored) cannotStore(call, notStored)
    const body = (await readBody(response, limits.bodyBytes)) ?? cannotStore(call, 'too-large')
    const entry = { ...head, body, bytes: body.length }
    const room = Math.max(
      limits.memoryBytes,
      settings.store && entry.persist ? limits.storeBytes : 0,
    )
    if (weightOf(entry) > room) cannotStore(call, 'too-large')
    if (await isVetoed(context, read, entry)) cannotStore(call, 'store-if')
    if (!ticket.isSameUser()) cannotStore(call, 'scope-changed')
    // An earlier `put` may learn its key only now, and that is no reason to give way to it.
    const later = ticket.changes().filter(({ putOrder = Infinity }) => putOrder > ticket.order)
    // A later call has overtaken this one, which is then as good as stored and replaced.
    if (afterEffects(entry, later) !== entry) return
    tiers.save(
      { entry, cause: 'put', changed: differs(entry, earlier) },
      tiers.ticket(ticket.order),
    )
  }

  return {
    async put(input, response, init) {
      const call = readCall(context, input, init)
      if (!(response instanceof Response) || response.bodyUsed)
        refuse('response', 'a Response with an unread body', response)
      if (context.closed || !call.isHttp || !call.own)
        cannotStore(call, context.closed ? 'closed' : call.own ? 'scheme' : 'caching-off')
      const changes: Promise<unknown>[] = []
      const target = { url: call.url }
      const taking = take(call, response.clone(), changes, target)
      pending.add(taking, target)
      await taking.finally(() => Promise.all(changes))
      await tiers.flush()
    },
    async snapshot(pattern) {
      const heads = await listHeads(context, pattern, true)
      const entries = []
      for (let at = 0; at < heads.length; at += LOADED_AT_ONCE) {
        const some = heads.slice(at, at + LOADED_AT_ONCE)
        entries.push(...(await Promise.all(some.map(({ id }) => loadEntry(context, id, true)))))
      }
      return toSnapshot(entries.filter((entry) => entry !== undefined))
    },
    async restore(snapshot) {
      const entries = fromSnapshot(snapshot).sort((one, other) => one.usedAt - other.usedAt)
      for (const entry of entries) {
        tiers.save({ entry, cause: 'restore', changed: true }, tiers.ticket())
      }
      await tiers.flush()
    },
  }
}
