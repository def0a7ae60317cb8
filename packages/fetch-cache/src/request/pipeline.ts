import type { Context } from './context.js'
import { readFields } from '../http/fields.js'
import { contradicts } from '../http/stored-fields.js'
import { inServiceWorker } from '../base/platform.js'
import type { Ticket } from '../consistency/ticket.js'
import { countRequest } from './stats.js'
import type { Input } from '../model/public/fetch-cache.js'
import type { Init } from '../model/public/options.js'
import type { Reason } from '../model/public/info.js'
import { abortable, within } from '../base/waiting.js'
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

/** For a request that may leave only as one user. */
export interface SendGuard {
  /** Runs after `prepare`, and may throw. */
  beforeSend?: () => Promise<void>
  isAllowed(): boolean
}

export type Pipeline = (input: Input, init?: Init, guard?: SendGuard) => Promise<Response>

/** A request's whole way: options, key, look-up, decision, network, response. */
export function createPipeline(context: Context): Pipeline {
  const { settings, events, session, tiers, network, pending } = context
  const flights = createFlights(context)
  const followsLog = inServiceWorker()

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
  async function route(call: Call, report: Report, ticket: Ticket): Promise<Response> {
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
      query = queryOf(context, call, ticket.identity)
      if (query instanceof Promise) query = await query
    } catch (error) {
      events.report('callback', error)
      return bypass(call, report, 'error')
    }
    if (pending.hasPuts()) await abortable(call.signal, pending.waitForPuts(call.url, query.key))
    // A page's next request often overtakes the message about its invalidation.
    if (followsLog) await abortable(call.signal, tiers.catchUp())
    const read: Read = { call, query, directives, ticket, report }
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
    const overtaken = read.ticket.whyVoid()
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
    if (flight && action === 'force' && flight.exchange.ticket.order < read.ticket.order)
      flight = undefined
    if (flight?.head && action !== 'force') {
      if (turn === 'first') {
        await abortable(call.signal, within(ARRIVING_MS, flight.done))
        return serve(read, 'second')
      }
      // A response that is not fresh may be a live feed, which must not be replayed from its start.
      if (freshForRequest(flight.head, call.caching, found.now) <= 0) flight = undefined
    }
    flight ??= flights.start(read, found, false)
    return (await fromNetwork(context, read, { found, decision, flight })) ?? serve(read, 'alone')
  }

  /** A HEAD and a range can both be answered from a fresh response to a plain GET. */
  async function serveFromGet(read: Read): Promise<Response> {
    const { call, report } = read
    const looking = lookUp(context, { ...read, query: asGet(read.query) })
    const found = await abortable(call.signal, Promise.resolve(looking))
    const { copy } = found
    const range = call.headers?.get('range')
    if (copy && !read.ticket.whyVoid() && decide(found).reason === 'fresh') {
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

  /** Runs the app's `prepare`. A write must not leave with the token of a user who came meanwhile. */
  async function prepare(call: Call, ticket: Ticket, guard?: SendGuard): Promise<Call> {
    const prepared = call.isHttp ? await abortable(call.signal, prepareCall(context, call)) : call
    if (guard?.beforeSend) await guard.beforeSend()
    const isWrite = isMutation(prepared) && !mayBeReadOnly(prepared)
    // A sign-out's own request is often made just before `setScope(null)`, and has to go.
    const isAnotherUser = !ticket.mayBeShown() && session.current().scope !== null
    if (guard ? guard.isAllowed() : !(isWrite && isAnotherUser)) return prepared
    throw new TypeError(
      `fetch-cache: ${call.method} ${call.url} was not sent, as the user has changed`,
    )
  }

  return async (input, init, guard) => {
    const relayed = network.relay(input, init)
    if (relayed) return relayed
    const startedAt = performance.now()
    const ticket = tiers.ticket()
    let call = readCall(context, input, init)
    call.signal?.throwIfAborted()

    let report = startReport(call)
    let status: number | undefined
    let error: unknown
    try {
      if (settings.prepare || guard) {
        Object.assign(report.info, { outcome: 'bypass', reason: 'error' })
        call = await prepare(call, ticket, guard)
        report = startReport(call)
      }
      const response = await route(call, report, ticket)
      status = response.status
      return response
    } catch (thrown) {
      throw (error = thrown)
    } finally {
      const { info, bytesSaved } = report
      const durationMs = performance.now() - startedAt
      context.stats = countRequest(context.stats, info, bytesSaved, status === undefined)
      if (ticket.mayBeShown()) {
        events.emit({ ...info, type: 'request', status, error, durationMs, background: false })
      }
    }
  }
}
