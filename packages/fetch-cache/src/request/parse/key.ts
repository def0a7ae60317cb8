import type { Context } from '../context.js'
import type { FieldReader } from '../../http/fields.js'
import { variantMatches } from '../../http/vary.js'
import type { Identity } from '../../consistency/session.js'
import type { Entry, EntryHead } from '../../model/entry.js'
import { check, STRING } from '../../base/validation.js'
import { toRequest, type Call } from './call.js'
import { hashBytes, hashText } from '../../base/hash.js'

/** Headers that differ from one request to the next without changing what is asked for. */
const INCIDENTAL =
  /^(cache-control|pragma|range|traceparent|tracestate|baggage|sentry-trace|newrelic|b3|(x-)?(request|correlation)-id|x-(b3|datadog)-.*|x-amzn-trace-id|x-cloud-trace-context|uber-trace-id)$/

/** What a call looks for in the cache. */
export interface Query {
  /** Method, URL, credentials mode, version, scope, and the hashes of credentials and body. */
  key: string
  /** The request's headers as `Vary` sees them. */
  fields: FieldReader
  /** Stands for all of the caller's headers where CORS may hide `Vary`. */
  headersHash: string
  redirect: RequestRedirect
}

/** Stands for the `Accept-Language` that the browser sends. Its order is a preference. */
function languages(): string | null {
  return globalThis.location ? navigator.languages.join('>') : null
}

/** The caller's headers that may change the response, credentials aside. */
export function significantHeaders({ settings }: Context, call: Call): string {
  if (!call.headers) return ''
  return [...call.headers]
    .filter(([name]) => !INCIDENTAL.test(name) && !settings.credentialHeaders.includes(name))
    .join('\n')
}

/** The credential headers as one text. It must never be stored. */
export function credentialsOf({ settings }: Context, { headers }: Call): string {
  if (!headers) return ''
  const present = settings.credentialHeaders.filter((name) => headers.has(name))
  return present.map((name) => `${name}:${headers.get(name)}`).join('\n')
}

function keyText(call: Call): string {
  const { key = call.url } = call.caching
  if (typeof key === 'string') return key
  const text = key(
    typeof call.input !== 'string'
      ? toRequest({ ...call, input: call.input.clone() })
      : toRequest(call),
  )
  check('the result of caching.key', text, STRING)
  return text
}

async function hashBody({ input, headers }: Call): Promise<string> {
  const body = await (input as Request).clone().arrayBuffer()
  // A form's boundary is in the body too, so its type needs no special care.
  return `${await hashBytes(new Uint8Array(body))} ${headers?.get('content-type') ?? ''}`
}

/** Without waiting, unless something has to be hashed. A call with a body must hold a `Request`. */
export function queryOf(context: Context, call: Call, identity: Identity): Query | Promise<Query> {
  const { credentialHeaders, version } = context.settings
  const { method, headers, redirect } = call
  const text = keyText(call)
  const hashes = [
    // Under a scope the scope is the user, so a refreshed token keeps the cache.
    identity.scope ? '' : hashText(credentialsOf(context, call)),
    call.crossOrigin ? hashText(significantHeaders(context, call)) : '',
    method === 'GET' || method === 'HEAD' ? '' : hashBody(call),
  ]
  const finish = ([credentials, others, body]: unknown[]): Query => ({
    key: JSON.stringify([
      method,
      text,
      call.credentials,
      version,
      identity.owner,
      credentials,
      body,
    ]),
    fields: {
      // Credentials are in the key, or the scope stands for them. Either way they are not stored.
      get: (name) =>
        credentialHeaders.includes(name)
          ? '(credential)'
          : (headers?.get(name) ?? (name === 'accept-language' ? languages() : null)),
    },
    headersHash: call.crossOrigin ? `${others as string} ${languages()}` : '',
    redirect,
  })
  if (hashes.every((hash) => typeof hash === 'string')) return finish(hashes)
  return Promise.all(hashes.map(async (hash) => hash)).then(finish)
}

/** The query of the GET that a HEAD asks about. */
export function asGet(query: Query): Query {
  return { ...query, key: query.key.replace('"HEAD"', '"GET"') }
}

export function answers(head: EntryHead, query: Query): boolean {
  const isRedirect = [301, 302, 303, 307, 308].includes(head.status)
  return (
    (!isRedirect || query.redirect === 'manual') &&
    (head.headersHash === undefined || head.headersHash === query.headersHash) &&
    variantMatches(head.variant, query.fields)
  )
}

/** The most recent of the variants that answer a query (RFC 9111 §4.1). */
export function selectCopy(variants: Entry[], query: Query): Entry | undefined {
  let copy: Entry | undefined
  for (const entry of variants) {
    if (answers(entry, query) && (!copy || entry.storedAt >= copy.storedAt)) copy = entry
  }
  return copy
}
