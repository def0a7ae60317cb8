import type { Context } from './context.js'
import { readFields } from '../http/fields.js'
import { contradicts } from '../http/stored-fields.js'
import type { Identity } from '../consistency/session.js'
import { claimScope } from '../cache/switching.js'
import { countRequest } from './stats.js'
import type { FetchCache } from '../model/public/fetch-cache.js'
import type { Reason } from '../model/public/info.js'
import { abortable, PATIENCE_MS, settle, within } from '../base/waiting.js'
import { refresh } from './network/background.js'
import { requestDirectives, whyBypass } from './parse/bypass.js'
import { prepareCall, readCall, type Call } from './parse/call.js'
import { decide, freshForRequest } from './decide.js'
import { createFlights } from './network/flights.js'
import { cutRange, fromCopy } from './response/from-copy.js'
import { fromNetwork } from './response/from-network.js'
import { asGet, queryOf } from './parse/key.js'
import { isMutation, mutate } from './network/mutation.js'
import { isReadOnly, mayBeReadOnly, withReadableBody } from './parse/read-only.js'
import { lookUp, startReport, type Read, type Report } from './read.js'
import { label, unavailableResponse } from './response/response.js'
import { isGetOrHead, passThrough } from './network/send.js'

/** How long a read waits for a body that is arriving, before it reads along instead. */
export const ARRIVING_MS = 100

/** A request's whole way: options, key, look-up, decision, network, response. */
export function createFetch(context: Context): FetchCache['fetch'] {
  const { settings, events, scope, tiers, network } = context
  const flights = createFlights(context)
  const inServiceWorker = 'ServiceWorkerGlobalScope' in globalThis

  async function bypass(
    call: Call,
    { info }: Report,
    reason: Reason,
    send = passThrough,
  ): Promise<Response> {
    Object.assign(info, { outcome: 'bypass', reason })
    return label(await send(context, call), info)
  }

  /** Sorts out what is not a read that the cache can answer, and finds the key of what is. */
  async function route(
    call: Call,
    report: Report,
    identity: Identity,
    began: number,
  ): Promise<Response> {
    if (!isGetOrHead(call)) {
      const mayRead = mayBeReadOnly(call)
      if (mayRead) call = withReadableBody(context, call)
      const reads = mayRead && (await isReadOnly(context, call))
      if (!reads) return bypass(call, report, 'method', isMutation(call) ? mutate : passThrough)
    } else if (call.init.body != null) return bypass(call, report, 'method')

    const directives = requestDirectives(call)
    const reason = whyBypass(context, call, directives)
    if (reason) return bypass(call, report, reason)

    let query: ReturnType<typeof queryOf>
    try {
      query = queryOf(context, call, identity)
      if (query instanceof Promise) query = await query
    } catch (error) {
      events.report('callback', error)
      return bypass(call, report, 'error')
    }
    if (context.puts.size) await abortable(call.signal, putsOf(call.url, query.key))
    // A page's next request often overtakes the message about its invalidation.
    if (inServiceWorker) await abortable(call.signal, tiers.catchUp())
    const read: Read = { call, query, directives, identity, began, report }
    return call.method === 'HEAD' || call.headers?.has('range') ? serveFromGet(read) : serve(read)
  }

  /** The look-up, the decision, and what that says to do. */
  async function serve(
    read: Read,
    turn: 'first' | 'second' | 'alone' = 'first',
  ): Promise<Response> {
    const { call, report } = read
    const looking = lookUp(context, read)
    const found = await (looking instanceof Promise ? abortable(call.signal, looking) : looking)
    call.signal?.throwIfAborted()
    const overtaken = whyOvertaken(read)
    if (overtaken) return bypass(call, report, overtaken)

    const decision = decide(found)
    const { action, reason } = decision
    const { copy } = found
    if (copy && (action === 'serve' || action === 'serve-and-refresh')) {
      if (action === 'serve-and-refresh') refresh(context, flights, read, found)
      return fromCopy(context, read, { ...found, copy }, reason)
    }
    if (action === 'refuse') {
      report.info.reason = reason
      // The Fetch standard makes this a network error, where RFC 9111 has a 504.
      if (call.cache !== 'only-if-cached') return unavailableResponse(report.info)
      throw new TypeError(`Failed to fetch: no usable copy of ${call.url} is stored`)
    }

    let flight = turn === 'alone' ? undefined : flights.find(read)
    if (flight && action === 'force' && flight.exchange.order < read.began) flight = undefined
    if (flight?.head && action !== 'force') {
      if (turn === 'first') {
        await abortable(call.signal, within(ARRIVING_MS, flight.done))
        return serve(read, 'second')
      }
      // A response that is not fresh may be a live feed, which must not be replayed from its start.
      if (freshForRequest(flight.head, call.caching, found.now) <= 0) flight = undefined
    }
    flight ??= flights.start(read, copy, false)
    return (await fromNetwork(context, read, { found, decision, flight })) ?? serve(read, 'alone')
  }

  /** A HEAD and a range can both be answered from a fresh response to a plain GET. */
  async function serveFromGet(read: Read): Promise<Response> {
    const { call, report } = read
    const looking = lookUp(context, { ...read, query: asGet(read.query) })
    const found = await abortable(call.signal, Promise.resolve(looking))
    const { copy } = found
    const range = call.headers?.get('range')
    if (copy && !whyOvertaken(read) && decide(found).reason === 'fresh') {
      const content = range ? cutRange(copy, range) : copy
      if (content) return fromCopy(context, read, { ...found, copy }, 'fresh', content)
    }
    if (range != null) return bypass(call, report, 'range')
    const response = await serve(read)
    const isNews = report.info.source === 'network' && response.status === 200
    if (copy && isNews && contradicts(response.headers, readFields(copy.headers))) {
      await tiers.change({
        action: 'expire',
        selectors: [{ id: copy.id }],
        cause: 'replace',
        pattern: copy.url,
      })
    }
    return response
  }

  /** Waits for the `put`s that may be of this request. One without a key yet may be of any. */
  function putsOf(url: string, key: string): Promise<void> {
    const related = [...context.puts].filter(
      ([, put]) => put.url === url || (put.key ?? key) === key,
    )
    return settle(
      PATIENCE_MS,
      related.map(([taking]) => taking),
    )
  }

  /** Why a read now belongs to a user who has left. */
  function whyOvertaken({ identity, began }: Read): Reason | undefined {
    if (identity !== scope.current() || identity.ended) return 'scope-changed'
    return began < tiers.clearedAt() ? 'outdated' : undefined
  }

  return async (input, init) => {
    const relayed = network.relay(input, init)
    if (relayed) return relayed
    const startedAt = performance.now()
    if (scope.unclaimed) claimScope(context)
    const identity = scope.current()
    const began = tiers.tick()
    let call = readCall(context, input, init)
    call.signal?.throwIfAborted()
    if (settings.prepare && call.isHttp)
      call = await abortable(call.signal, prepareCall(context, call))

    const report = startReport(call)
    let status: number | undefined
    let error: unknown
    try {
      const response = await route(call, report, identity, began)
      status = response.status
      return response
    } catch (thrown) {
      throw (error = thrown)
    } finally {
      const { info, bytesSaved } = report
      const durationMs = performance.now() - startedAt
      context.stats = countRequest(context.stats, info, bytesSaved)
      if (!scope.hasLeft(identity)) {
        events.emit({ ...info, type: 'request', status, error, durationMs, background: false })
      }
    }
  }
}
