import { hashBytes } from '../base/hash.js'
import { later } from '../base/scheduler.js'
import { check, TEXT } from '../base/validation.js'
import { isPassingFailure } from '../http/status.js'
import type { Bytes, Entry } from '../model/entry.js'
import type { FetchCache } from '../model/public/fetch-cache.js'
import type { Context } from '../request/context.js'
import { askServer } from '../request/network/send.js'
import { readCall, type Call } from '../request/parse/call.js'
import { answers, browserLanguages, CREDENTIAL, credentialsModeOf } from '../request/parse/key.js'
import { readBody } from '../request/response/chunks.js'
import { partsOf } from './parts.js'
import { loadEntry, prepareRead } from './reading.js'

const DEADLINE_MS = 30_000

/** An entry does not record the headers of its request. These are the usual ones. */
const USUAL_HEADERS: Record<string, string>[] = [
  {},
  { accept: 'application/json' },
  { accept: 'application/json, text/plain, */*' },
]

/** What the server says of an entry now. */
export interface Verification {
  /** Its status or body differs from the entry's. */
  changed: boolean
  /** Equal for two answers with the same status and body. */
  digest: string
}

/** A call that the entry would answer, if one can be made from what it records. */
async function callFor(context: Context, entry: Entry): Promise<Call | undefined> {
  const varying = entry.variant.filter(
    ([, value]) =>
      value !== null && value !== CREDENTIAL && value !== browserLanguages()?.toLowerCase(),
  )
  for (const usual of USUAL_HEADERS) {
    const unprepared = readCall(context, entry.url, {
      headers: { ...usual, ...(Object.fromEntries(varying) as Record<string, string>) },
      credentials: credentialsModeOf(entry.key),
      caching: { ignoreParams: entry.ignoreParams },
    })
    const { call, criteria } = await prepareRead(context, unprepared, context.tiers.ticket())
    if (criteria.key === entry.key && answers(entry, criteria)) return call
  }
  return undefined
}

async function digestOf(status: number, body: Bytes): Promise<string> {
  return `${status} ${await hashBytes(body)}`
}

async function compare(
  context: Context,
  entry: Entry,
  signal: AbortSignal,
): Promise<Verification | undefined> {
  const call = await callFor(context, entry)
  if (!call) return undefined
  const response = await askServer(context, call, entry, signal)
  const stored = await digestOf(entry.status, entry.body)
  if (response.status === 304) return { changed: false, digest: stored }
  if (isPassingFailure(response.status)) return undefined
  const body = await readBody(response, context.settings.limits.bodyBytes)
  const digest = body && (await digestOf(response.status, body))
  return digest ? { changed: digest !== stored, digest } : undefined
}

/**
 * For development tools: asks the server whether a GET entry still holds. It stores and counts nothing.
 * @returns `undefined` if the request cannot be repeated, or gets no telling answer
 */
export async function verify(cache: FetchCache, id: string): Promise<Verification | undefined> {
  const { context } = partsOf(cache)
  check('id', id, TEXT)
  const ticket = context.tiers.ticket()
  const entry = await loadEntry(context.tiers, id)
  if (entry?.method !== 'GET' || entry.intercepted) return undefined
  const controller = new AbortController()
  const cancel = later(DEADLINE_MS, () => controller.abort())
  const verification = await compare(context, entry, controller.signal).catch(() => undefined)
  cancel()
  // Ends a body that was left unread.
  controller.abort()
  return ticket.isSameUser() ? verification : undefined
}
