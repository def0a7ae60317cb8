import { collect, cursorOver, readerOf, type Ticket } from '../api/internals.js'
import { isResponse } from '../base/input.js'
import { abortReason } from '../base/signals.js'
import { refuse } from '../base/validation.js'
import { onAbort } from '../base/waiting.js'
import { varyNames } from '../http/vary.js'
import { weightOf } from '../model/entry.js'
import { matches } from '../model/patterns/selector.js'
import type { Input } from '../model/public/fetch-cache.js'
import type { Reason } from '../model/public/info.js'
import { headFor, userOf, variesAlike } from './cached-response.js'
import type { CachedEntry, CachedHead } from './cached-response.js'
import type { NamedCache } from './named-cache.js'
import { candidates, prepareLookUp, whyGone } from './reading.js'
import type { Parts } from './registry.js'
import { prepareRequest, toRequest, type PreparedRequest } from './request.js'

/** A response that has been read, and is to be stored unless there is a reason. */
interface Item {
  request: PreparedRequest
  entry: CachedEntry
  notStored?: Reason
}

function cannotStore(url: string, why: string): never {
  throw new TypeError(`fetch-cache: cannot store ${url}: ${why}`)
}

function storableRequest(parts: Parts, input: Input): Request {
  const request = toRequest(parts, input)
  const { url, method } = request
  if (parts.internals.isClosed()) cannotStore(url, 'the cache is closed')
  if (!/^https?:/.test(url)) cannotStore(url, 'its scheme is not http or https')
  if (method !== 'GET') cannotStore(url, `its method is ${method}, not GET`)
  return request
}

function checkResponse(url: string, response: Response): void {
  if (response.status === 206) cannotStore(url, 'the response is partial (206)')
  if (varyNames(response.headers).includes('*')) cannotStore(url, 'the response has Vary: *')
  if (response.bodyUsed || response.body?.locked) cannotStore(url, 'its body is already used')
  if (response.type?.startsWith('opaque')) {
    cannotStore(url, 'the response is opaque, so script cannot read it')
  }
}

/** Locks the body at once, as the standard has it. */
async function readItem(
  { internals, expire }: Parts,
  preparing: Promise<PreparedRequest>,
  response: Response,
): Promise<Item> {
  const { shared, limits } = internals.settings
  const reader = readerOf(response)
  try {
    const request = await preparing
    const { head, notStored } = headFor(request, response, { expire, shared })
    const next = async (): Promise<Uint8Array | undefined> => {
      const chunk = await reader.read()
      if (chunk === undefined || ArrayBuffer.isView(chunk)) return chunk
      return cannotStore(head.url, 'its body is not bytes')
    }
    const read = notStored ? undefined : await collect(cursorOver(next), limits.bodyBytes)
    const body = read ?? new Uint8Array()
    const entry = { ...head, body, bytes: body.length }
    return { request, entry, notStored: notStored ?? (read ? undefined : 'too-large') }
  } finally {
    reader.cancel()
  }
}

/** Whether an item takes the place of a stored entry. */
function replaces({ request }: Item, head: CachedHead): boolean {
  const { user = userOf(request) } = head.pair
  return head.url === request.parsed.url && user === userOf(request) && variesAlike(head, request)
}

function checkLimits({ internals, expire }: Parts, cache: NamedCache, items: Item[]): void {
  const { limits, store } = internals.settings
  const mostBytes = Math.max(limits.memoryBytes, store ? limits.storeBytes : 0)
  const bytes = items.reduce((sum, { entry }) => sum + weightOf(cache.place(entry)), 0)
  if (bytes > mostBytes || items.length > limits.entries) {
    for (const item of items) item.notStored ??= 'too-large'
  }
  const large = !expire && items.find(({ notStored }) => notStored === 'too-large')
  if (!large) return
  const message = `fetch-cache: cannot store ${large.entry.url}: it is over the cache's limits`
  throw new DOMException(message, 'QuotaExceededError')
}

function drop(
  { entries }: Parts,
  heads: CachedHead[],
  cause: 'evict' | 'replace',
): Promise<unknown> {
  const selectors = heads.map(({ id }) => ({ id }))
  return entries.delete(selectors, cause, heads[0]?.url ?? '')
}

/** Whether it was purged on its way. Deleting one entry by its id says nothing of its successor. */
function wasPurged(entry: CachedEntry, ticket: Ticket): boolean {
  return ticket
    .changes()
    .some(({ selectors }) => !selectors.every(({ id }) => id) && matches(selectors, entry))
}

/** The standard's Batch Cache Operations: all of the items, or none. */
async function commit(
  parts: Parts,
  cache: NamedCache,
  items: Item[],
  ticket: Ticket,
): Promise<void> {
  const { internals, entries, registry } = parts
  checkLimits(parts, cache, items)
  await registry.afterDeletions()
  await registry.keepListed(cache)
  const loaded = await Promise.all(items.map(({ entry }) => cache.load(entry.url)))
  const purged = items.map(({ entry }) => wasPurged(entry, ticket))
  const deletions: Promise<unknown>[] = []
  for (const [index, item] of items.entries()) {
    const { identity } = item.request
    if (identity !== internals.session.current() || identity.ended) continue
    const entry = cache.place(item.entry)
    const reason = item.notStored ?? (purged[index] ? 'outdated' : undefined)
    const stored = [...cache.inMemory(entry.url), ...(loaded[index] ?? [])]
    const replaced = stored.filter((other) => other.key === entry.key && replaces(item, other))
    const others = replaced.filter(({ id }) => reason || id !== entry.id)
    if (others.length && reason !== 'outdated') deletions.push(drop(parts, others, 'replace'))
    if (reason) entries.skip(entry, reason)
    else entries.save(entry, replaced[0])
  }
  await Promise.all([...deletions, entries.flush()])
}

export async function put(
  parts: Parts,
  cache: NamedCache,
  input: Input,
  response: Response,
): Promise<void> {
  if (!isResponse(response)) refuse('response', 'a Response', response)
  const request = storableRequest(parts, input)
  checkResponse(request.url, response)
  const ticket = parts.entries.ticket()
  const item = await readItem(parts, prepareRequest(parts, request), response)
  await commit(parts, cache, [item], ticket)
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

export async function addAll(parts: Parts, cache: NamedCache, inputs: Input[]): Promise<void> {
  const requests = inputs.map((input) => storableRequest(parts, input))
  const ticket = parts.entries.ticket()
  const all = new AbortController()
  const undos = requests.map(({ signal }) => onAbort(signal, () => all.abort(abortReason(signal))))

  async function download(request: Request): Promise<Item> {
    const preparing = prepareRequest(parts, request)
    const { url, send } = (await preparing).parsed
    const response = await send(all.signal)
    if (!response.ok) cannotStore(url, `the response has status ${response.status}`)
    checkResponse(url, response)
    return readItem(parts, preparing, response)
  }

  try {
    const items = await Promise.all(requests.map(download))
    refuseDuplicates(items)
    await commit(parts, cache, items, ticket)
  } catch (error) {
    all.abort()
    throw error
  } finally {
    for (const undo of undos) undo()
  }
}

/** Deletes what matches, whichever user it was stored for. */
export async function remove(
  parts: Parts,
  cache: NamedCache,
  input: Input,
  options: CacheQueryOptions,
): Promise<boolean> {
  const [request] = await Promise.all([
    prepareLookUp(parts, input, options),
    parts.registry.afterDeletions(),
  ])
  if (!request) return false
  const heads = (await candidates(parts, cache, request, options)).filter(
    (head) => options.ignoreVary || variesAlike(head, request),
  )
  if (heads.length) await drop(parts, heads, 'evict')
  return heads.some((head) => !whyGone(parts, head))
}
