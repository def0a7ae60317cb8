// Faults on demand, to see how the app copes. There is nothing to copy here.
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import type { HttpBindings } from '@hono/node-server'
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response'
import type { MiddlewareHandler } from 'hono'
import { getCookie } from 'hono/cookie'
import { createMiddleware } from 'hono/factory'
import { HTTPException } from 'hono/http-exception'
import { TROUBLE_COOKIE } from './contract.js'

const SLOW_MS = 2000

export function hangUp({ incoming }: HttpBindings): Response {
  // A browser silently repeats a request whose connection closes before the first byte.
  incoming.socket.end('This is no HTTP response.')
  return RESPONSE_ALREADY_SENT
}

/** Fails as a cookie says, so that one browser's choice leaves the others alone. */
export const trouble = createMiddleware<{ Bindings: HttpBindings }>(async (c, next) => {
  const chosen = getCookie(c, TROUBLE_COOKIE)
  if (chosen === 'hangup') return hangUp(c.env)
  if (chosen === 'gateway') return c.html('<h1>502 Bad Gateway</h1>', 502)
  if (chosen === 'hang') {
    await once(c.env.outgoing, 'close')
    return RESPONSE_ALREADY_SENT
  }
  if (chosen === 'refuse' && c.req.method !== 'GET') {
    throw new HTTPException(403, { message: 'The server is set to refuse edits.' })
  }
  return next()
})

export function latency(usualMs: number): MiddlewareHandler {
  return async (c, next) => {
    await sleep(getCookie(c, TROUBLE_COOKIE) === 'slow' ? SLOW_MS : usualMs)
    await next()
  }
}
