import { countRequest } from '../request/stats.js'
import { entryFreshFor } from '../model/entry.js'
import { infoOfHit, startReport } from '../request/read.js'
import type { Input } from '../model/public/fetch-cache.js'
import type { CacheInfo, Reason } from '../model/public/info.js'
import type { View } from './library.js'
import { toResponse, userOf, variesAlike, type PairEntry, type PairHead } from './pair.js'
import { ask, handOut, toRequest, type Question } from './question.js'
import { inMemory, list, load, withBodies, type Shelf } from './shelf.js'

/** Why an entry counts as gone, if it does. */
export function whyGone({ context, expire }: View, head: PairHead): Reason | undefined {
  if (head.state === 'invalidated') return 'invalidated'
  return expire && entryFreshFor(head, context.settings.now()) <= 0 ? 'expired' : undefined
}

function answers(head: PairHead, question: Question, { ignoreVary }: CacheQueryOptions): boolean {
  const { user } = head.pair
  return (
    (user === undefined || user === userOf(question)) && (ignoreVary || variesAlike(head, question))
  )
}

/** `undefined` for a request that can match nothing. */
export async function questionFor(
  { context }: View,
  input: Input,
  { ignoreMethod }: CacheQueryOptions,
): Promise<Question | undefined> {
  const request = toRequest(context, input)
  return ignoreMethod || request.method === 'GET' ? ask(context, request) : undefined
}

/** What a shelf has for a request's URL, in the order of its keys. */
export async function candidates(
  { context }: View,
  shelf: Shelf,
  { call, identity }: Question,
  { ignoreSearch }: CacheQueryOptions,
): Promise<PairHead[]> {
  if (!call.isHttp) return []
  const heads = await (ignoreSearch ? list : load)(context, shelf, call.url)
  return identity === context.session.current() ? heads : []
}

/** The standard's Query Cache. Without a request, everything. */
async function query(
  view: View,
  shelf: Shelf,
  input: Input | undefined,
  options: CacheQueryOptions,
): Promise<PairHead[]> {
  await view.library.caughtUp()
  if (input === undefined) {
    return (await list(view.context, shelf)).filter((head) => !whyGone(view, head))
  }
  const question = await questionFor(view, input, options)
  if (!question) return []
  const heads = await candidates(view, shelf, question, options)
  return heads.filter((head) => answers(head, question, options) && !whyGone(view, head))
}

/** Reads the bodies, and drops what a purge or a change of user has overtaken meanwhile. */
async function usable(view: View, heads: PairHead[]): Promise<PairEntry[]> {
  const { session } = view.context
  const identity = session.current()
  const entries = await withBodies(view.context, heads)
  return identity === session.current() ? entries.filter((entry) => !whyGone(view, entry)) : []
}

export async function findRequests(...values: Parameters<typeof query>): Promise<Request[]> {
  return (await query(...values)).map(({ pair }) => handOut(pair.request))
}

export async function findResponses(...values: Parameters<typeof query>): Promise<Response[]> {
  const [view] = values
  const heads = await query(...values)
  const inMemoryNow = ({ key, id }: PairHead): boolean =>
    view.context.tiers.inMemory(key).some((entry) => entry.id === id)
  return (await usable(view, heads)).map((entry) =>
    toResponse(
      entry,
      infoOfHit(entry, inMemoryNow(entry) ? 'memory' : 'store', view.context.settings.now()),
      view.expire,
    ),
  )
}

/** The first match on the first shelf that has one. It counts as a request, and as a use. */
export async function matchFirst(
  view: View,
  shelves: Shelf[],
  input: Input,
  options: CacheQueryOptions,
): Promise<Response | undefined> {
  const { context, library, expire } = view
  const startedAt = performance.now()
  const [question] = await Promise.all([questionFor(view, input, options), library.caughtUp()])
  if (!question) return undefined
  const fits = (head: PairHead): boolean => answers(head, question, options)
  const serves = (head: PairHead): boolean => fits(head) && !whyGone(view, head)

  function count(info: CacheInfo, status: number, bytes: number): void {
    const durationMs = performance.now() - startedAt
    context.stats = countRequest(context.stats, info, bytes)
    context.events.emit({ type: 'request', ...info, status, durationMs, background: false })
  }

  const { info: miss } = startReport(question.call)
  for (const shelf of shelves) {
    if (question.identity !== context.session.current()) return undefined
    // Memory may lack an earlier match only where several entries match.
    const exact = !options.ignoreSearch && !options.ignoreVary
    const near = exact ? inMemory(context, shelf, question.call.url).find(serves) : undefined
    const heads = near ? [near] : await candidates(view, shelf, question, options)
    const entry = near ?? (await usable(view, heads.filter(serves).slice(0, 1)))[0]
    if (entry) {
      const info = infoOfHit(entry, near ? 'memory' : 'store', context.settings.now())
      context.tiers.use(entry)
      count(info, entry.status, entry.bytes)
      return toResponse(entry, info, expire)
    }
    const gone = heads.find(fits)
    if (heads.length) miss.reason = (gone && whyGone(view, gone)) ?? 'vary'
  }
  // The status with which `cache-only` answers the same question.
  if (question.identity === context.session.current()) count(miss, 504, 0)
  return undefined
}
