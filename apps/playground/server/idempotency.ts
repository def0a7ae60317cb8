import type { MiddlewareHandler } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { SignedIn } from './sign-in.js'

interface Attempt {
  /** What was asked, to notice a key that is used for something else. */
  request: string
  /** Missing while the attempt is running. */
  answer?: { body: ArrayBuffer | null; init: ResponseInit }
}

const MAX_KEYS = 10_000
const MAX_KEY_LENGTH = 255

/**
 * Applies a write once, however often it arrives with the same `Idempotency-Key`.
 *
 * These keys live in memory, like the playground's data. With a database, store the key and the
 * answer in the transaction that applies the write, and keep them as long as a user may be offline.
 */
export function idempotent(): MiddlewareHandler<SignedIn> {
  const attempts = new Map<string, Attempt>()

  return async (c, next) => {
    const key = c.req.header('Idempotency-Key')
    if (key === undefined) return next()
    if (!key || key.length > MAX_KEY_LENGTH) {
      const message = `Idempotency-Key must have 1 to ${MAX_KEY_LENGTH} characters.`
      throw new HTTPException(400, { message })
    }

    // Without the account in the id, one user could get another's answer by sending their key.
    const id = `${c.var.account} ${key}`
    const request = `${c.req.method} ${c.req.url} ${await c.req.text()}`
    const first = attempts.get(id)
    if (first && first.request !== request) {
      throw new HTTPException(422, { message: 'This Idempotency-Key belongs to another request.' })
    }
    if (first?.answer) return new Response(first.answer.body, first.answer.init)
    if (first) {
      // Retry-After tells the outbox that this 409 will pass.
      c.header('Retry-After', '1')
      throw new HTTPException(409, { message: 'The first attempt is still running.' })
    }

    const attempt: Attempt = { request }
    attempts.set(id, attempt)
    if (attempts.size > MAX_KEYS) attempts.delete(attempts.keys().next().value!)
    await next()
    // A write that failed has changed nothing, so it may be tried again with its key.
    if (!c.res.ok) return void attempts.delete(id)
    attempt.answer = {
      body: c.res.body && (await c.res.clone().arrayBuffer()),
      init: { status: c.res.status, headers: [...c.res.headers] },
    }
  }
}
