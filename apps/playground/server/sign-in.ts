import { createMiddleware } from 'hono/factory'
import { HTTPException } from 'hono/http-exception'
import { ACCOUNTS, isAccount, type Account } from './contract.js'

export type SignedIn = { Variables: { account: Account } }

/** This stands in for real sign-in: an account's token is its name. */
export const signedIn = createMiddleware<SignedIn>(async (c, next) => {
  const token = c.req.header('Authorization')?.match(/^Bearer (.+)$/i)?.[1]
  if (!isAccount(token)) {
    c.header('WWW-Authenticate', 'Bearer')
    const accepted = Object.keys(ACCOUNTS).map((account) => `"Bearer ${account}"`)
    throw new HTTPException(401, { message: `Authorization must be ${accepted.join(' or ')}.` })
  }
  c.set('account', token)
  c.header('Vary', 'Authorization')
  await next()
})
