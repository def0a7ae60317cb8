import type { Context } from '../context.js'
import { toRequest, withRequest, type Call } from './call.js'

/** The call with a `Request` that holds its body, so that the body can be read and still sent. */
export function withReadableBody(context: Context, call: Call): Call {
  return withRequest(context, call, toRequest(call))
}

/** Whether a call that holds a `Request` only reads. If the app's function throws, it does not. */
export async function isReadOnly({ events }: Context, { input, caching }: Call): Promise<boolean> {
  const { readOnly } = caching
  try {
    return typeof readOnly === 'function' ? await readOnly((input as Request).clone()) : !!readOnly
  } catch (error) {
    events.report('callback', error)
    return false
  }
}

/** A rule that says `readOnly` of a path does not mean the PUTs and DELETEs to it. */
export function mayBeReadOnly({ method, caching, isHttp }: Call): boolean {
  return (method === 'POST' || method === 'QUERY') && !!caching.readOnly && isHttp
}
