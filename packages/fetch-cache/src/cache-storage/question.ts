import type { Context } from '../request/context.js'
import type { Fields } from '../http/fields.js'
import { prepareCall, readCall, type Call } from '../request/parse/call.js'
import { hashText } from '../base/hash.js'
import type { Identity } from '../consistency/session.js'
import type { Input } from '../model/public/fetch-cache.js'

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
export interface Question extends StoredRequest {
  call: Call
  identity: Identity
}

/** What `keys` handed out. Those requests lack their credentials, yet must find their entries. */
const handedOut = new WeakMap<object, StoredRequest>()

export function handOut(stored: StoredRequest): Request {
  const request = new Request(stored.url, { headers: stored.headers })
  handedOut.set(request, stored)
  return request
}

/** @throws TypeError where `new Request` would */
export function toRequest({ settings }: Context, input: Input): Request {
  return input instanceof Request ? input : new Request(new URL(String(input), settings.base()))
}

/** Runs the app's `prepare`, and takes the credentials out of the result. */
export async function ask(context: Context, request: Request): Promise<Question> {
  const { settings, session } = context
  const identity = session.current()
  // With `ignoreMethod` it may have a body, which `prepare` would use up.
  const asGet =
    request.method === 'GET' ? request : new Request(request.url, { headers: request.headers })
  const unprepared = readCall(context, asGet)
  const known = handedOut.get(request)
  if (known) return { ...known, call: unprepared, identity }

  const call = await prepareCall(context, unprepared)
  const isSecret = ([name]: Fields[0]): boolean =>
    name === 'proxy-authorization' || settings.credentialHeaders.includes(name)
  const fields = [...(call.headers ?? [])]
  const hashing = fields
    .filter(isSecret)
    .map(async ([name, value]): Promise<Fields[0]> => [name, await hashText(value)])
  return {
    url: call.input instanceof Request ? call.input.url : call.input,
    headers: fields.filter((field) => !isSecret(field)),
    hashes: await Promise.all(hashing),
    call,
    identity,
  }
}
