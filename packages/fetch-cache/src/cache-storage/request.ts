import type { Identity, ParsedRequest } from '../api/internals.js'
import { hashText } from '../base/hash.js'
import { isRequest } from '../base/input.js'
import type { Fields } from '../http/fields.js'
import type { Input } from '../model/public/fetch-cache.js'
import type { Parts } from './registry.js'

/** A request as it is stored. */
export interface StoredRequest {
  /** With its fragment. */
  url: string
  /** Without the credential headers. */
  headers: Fields
  /** The credential headers, each with the SHA-256 of its value. */
  hashes: Fields
}

/** A request that is being looked up or stored. */
export interface PreparedRequest {
  stored: StoredRequest
  parsed: ParsedRequest
  /** Who was signed in when the call began. */
  identity: Identity
}

/** What `keys` gave out. Those requests lack their credentials, yet must find their entries. */
const givenByKeys = new WeakMap<object, StoredRequest>()

export function requestForKeys(stored: StoredRequest): Request {
  const request = new Request(stored.url, { headers: stored.headers })
  givenByKeys.set(request, stored)
  return request
}

/** @throws TypeError where `new Request` would */
export function toRequest({ internals }: Parts, input: Input): Request {
  return isRequest(input) ? input : new Request(new URL(String(input), internals.settings.base()))
}

/** Runs the app's `prepare`, and takes the credentials out of the result. */
export async function prepareRequest(
  { internals: { settings, session }, entries }: Parts,
  request: Request,
): Promise<PreparedRequest> {
  const identity = session.current()
  // With `ignoreMethod` it may have a body, which `prepare` would use up.
  const asGet =
    request.method === 'GET' ? request : new Request(request.url, { headers: request.headers })
  const known = givenByKeys.get(request)
  if (known) return { stored: known, parsed: entries.parse(asGet), identity }

  const parsed = await entries.prepare(asGet)
  const isSecret = ([name]: Fields[0]): boolean =>
    name === 'proxy-authorization' || settings.credentialHeaders.includes(name)
  const hashing = parsed.headers
    .filter(isSecret)
    .map(async ([name, value]): Promise<Fields[0]> => [name, await hashText(value)])
  const headers = parsed.headers.filter((field) => !isSecret(field))
  const stored = { url: parsed.fullUrl, headers, hashes: await Promise.all(hashing) }
  return { stored, parsed, identity }
}
