import type { Events } from '../../consistency/events.js'
import { toRequest, withRequest, type Call, type CallParts } from './call.js'

/** The call with a `Request` that holds its body, so that the body can be read and still sent. */
export function withReadableBody(parts: CallParts, call: Call): Call {
  return withRequest(parts, call, toRequest(call))
}

/** Whether a call that holds a `Request` only reads. If the app's function throws, it does not. */
export async function isReadOnly(events: Events, { input, caching }: Call): Promise<boolean> {
  const { readOnly = true } = caching
  try {
    return typeof readOnly === 'function' ? await readOnly((input as Request).clone()) : readOnly
  } catch (error) {
    events.report('callback', error)
    return false
  }
}

/** A rule that says `readOnly` of a path does not mean the PUTs and DELETEs to it. */
export function mayBeReadOnly({ method, caching, isHttp }: Call): boolean {
  const { readOnly = method === 'QUERY' } = caching
  return (method === 'POST' || method === 'QUERY') && !!readOnly && isHttp
}
