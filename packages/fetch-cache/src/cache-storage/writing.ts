import type { Context } from '../request/context.js'
import { varyNames } from '../http/vary.js'
import { collect, cursorOver } from '../request/response/chunks.js'
import { differs } from '../request/network/exchange.js'
import { passThrough } from '../request/network/send.js'
import { weightOf } from '../model/entry.js'
import type { Ticket } from '../consistency/ticket.js'
import { afterEffects } from '../model/change.js'
import type { Input } from '../model/public/fetch-cache.js'
import type { Reason } from '../model/public/info.js'
import { refuse } from '../base/validation.js'
import { onAbort } from '../base/waiting.js'
import type { View } from './library.js'
import { describe, userOf, variesAlike, type PairEntry, type PairHead } from './pair.js'
import { ask, toRequest, type Question } from './question.js'
import { candidates, questionFor, whyGone } from './reading.js'
import { inMemory, load, placed, save, type Shelf } from './shelf.js'

/** A response that has been read, and is to be stored unless there is a reason. */
interface Item {
  question: Question
  entry: PairEntry
  notStored?: Reason
}

function cannotStore(url: string, why: string): never {
  throw new TypeError(`fetch-cache: cannot store ${url}: ${why}`)
}

function storableRequest(context: Context, input: Input): Request {
  const request = toRequest(context, input)
  const { url, method } = request
  if (context.closed) cannotStore(url, 'the cache is closed')
  if (!/^https?:/.test(url)) cannotStore(url, 'its scheme is not http or https')
  if (method !== 'GET') cannotStore(url, `its method is ${method}, not GET`)
  return request
}

function checkResponse(url: string, response: Response): void {
  if (response.status === 206) cannotStore(url, 'the response is partial (206)')
  if (varyNames(response.headers).includes('*')) cannotStore(url, 'the response has Vary: *')
  if (response.bodyUsed || response.body?.locked) cannotStore(url, 'its body is already used')
  if (response.type.startsWith('opaque')) {
    cannotStore(url, 'the response is opaque, so script cannot read it')
  }
}

/** Locks the body at once, as the standard has it. */
async function readItem(
  { context, expire }: View,
  asking: Promise<Question>,
  response: Response,
): Promise<Item> {
  const reader = response.body?.getReader()
  try {
    const question = await asking
    const { head, notStored } = describe(context, question, response, expire)
    const next = async (): Promise<Uint8Array | undefined> => {
      const { done = true, value } = (await reader?.read()) ?? {}
      if (!done && !ArrayBuffer.isView(value)) cannotStore(head.url, 'its body is not bytes')
      return value
    }
    const { bodyBytes } = context.settings.limits
    const read = notStored ? undefined : await collect(cursorOver(next), bodyBytes)
    const body = read ?? new Uint8Array()
    const entry = { ...head, body, bytes: body.length }
    return { question, entry, notStored: notStored ?? (read ? undefined : 'too-large') }
  } finally {
    reader?.cancel().catch(() => {})
  }
}

/** Whether an item takes the place of a stored entry. */
function replaces({ question }: Item, head: PairHead): boolean {
  const { user = userOf(question) } = head.pair
  return head.url === question.call.url && user === userOf(question) && variesAlike(head, question)
}

function checkRoom({ context, expire }: View, shelf: Shelf, items: Item[]): void {
  const { limits, store } = context.settings
  const room = Math.max(limits.memoryBytes, store ? limits.storeBytes : 0)
  const weights = items.map(({ entry }) => weightOf(placed(context, shelf, entry)))
  const overfull = weights.reduce((sum, one) => sum + one, 0) > room
  if (overfull || items.length > limits.entries) {
    for (const item of items) item.notStored ??= 'too-large'
  }
  const large = !expire && items.find(({ notStored }) => notStored === 'too-large')
  if (!large) return
  const message = `fetch-cache: cannot store ${large.entry.url}: it is over the cache's limits`
  throw new DOMException(message, 'QuotaExceededError')
}

function drop({ tiers }: Context, heads: PairHead[], cause: 'evict' | 'replace'): Promise<number> {
  const selectors = heads.map(({ id }) => ({ id }))
  return tiers.changeAndCount({ action: 'delete', cause, selectors, pattern: heads[0]?.url ?? '' })
}

/** The standard's Batch Cache Operations: all of the items, or none. */
async function commit(view: View, shelf: Shelf, items: Item[], ticket: Ticket): Promise<void> {
  const { context, library } = view
  const { tiers, session, events } = context
  checkRoom(view, shelf, items)
  await library.caughtUp()
  await library.keepListed(shelf)
  const loaded = await Promise.all(items.map(({ entry }) => load(context, shelf, entry.url)))
  // What was purged while on its way is outdated. Deleting one entry says nothing of its successor.
  const purges = ticket.changes().filter(({ selectors }) => !selectors.every(({ id }) => id))
  const dropping = items.map((item, index) => {
    const { identity } = item.question
    if (identity !== session.current() || identity.ended) return undefined
    const entry = placed(context, shelf, item.entry)
    const { url, method, key } = entry
    const reason =
      item.notStored ?? (afterEffects(item.entry, purges) !== item.entry ? 'outdated' : undefined)
    const stored = [...inMemory(context, shelf, url), ...(loaded[index] ?? [])]
    const replaced = stored.filter((other) => other.key === key && replaces(item, other))
    const others = replaced.filter(({ id }) => reason || id !== entry.id)
    const dropped = others.length && reason !== 'outdated' && drop(context, others, 'replace')
    if (reason) events.emit({ type: 'skip', url, method, reason })
    else save(context, entry, differs(entry, replaced[0]))
    return dropped
  })
  await Promise.all([...dropping.filter((one) => one instanceof Promise), tiers.flush()])
}

export async function put(
  view: View,
  shelf: Shelf,
  input: Input,
  response: Response,
): Promise<void> {
  const { context } = view
  if (!(response instanceof Response)) refuse('response', 'a Response', response)
  const request = storableRequest(context, input)
  checkResponse(request.url, response)
  const ticket = context.tiers.ticket()
  await commit(view, shelf, [await readItem(view, ask(context, request), response)], ticket)
}

function refuseDuplicates(items: Item[]): void {
  const byUrl = new Map<string, Item[]>()
  for (const item of items) {
    const { url } = item.entry
    const earlier = byUrl.get(url) ?? []
    if (earlier.some((other) => replaces(item, other.entry) || replaces(other, item.entry))) {
      throw new DOMException(`fetch-cache: addAll got ${url} twice`, 'InvalidStateError')
    }
    byUrl.set(url, [...earlier, item])
  }
}

export async function addAll(view: View, shelf: Shelf, inputs: Input[]): Promise<void> {
  const { context } = view
  const requests = inputs.map((input) => storableRequest(context, input))
  const ticket = context.tiers.ticket()
  const all = new AbortController()
  const undos = requests.map(({ signal }) => onAbort(signal, () => all.abort(signal.reason)))

  async function download(request: Request): Promise<Item> {
    const asking = ask(context, request)
    const { call } = await asking
    const response = await passThrough(context, {
      ...call,
      init: { ...call.init, signal: all.signal },
    })
    if (!response.ok) cannotStore(call.url, `the response has status ${response.status}`)
    checkResponse(call.url, response)
    return readItem(view, asking, response)
  }

  try {
    const items = await Promise.all(requests.map(download))
    refuseDuplicates(items)
    await commit(view, shelf, items, ticket)
  } catch (error) {
    all.abort()
    throw error
  } finally {
    for (const undo of undos) undo()
  }
}

/** Deletes what matches, whichever user it was stored for. */
export async function remove(
  view: View,
  shelf: Shelf,
  input: Input,
  options: CacheQueryOptions,
): Promise<boolean> {
  const [question] = await Promise.all([questionFor(view, input, options), view.library.caughtUp()])
  if (!question) return false
  const heads = (await candidates(view, shelf, question, options)).filter(
    (head) => options.ignoreVary || variesAlike(head, question),
  )
  if (heads.length) await drop(view.context, heads, 'evict')
  return heads.some((head) => !whyGone(view, head))
}
