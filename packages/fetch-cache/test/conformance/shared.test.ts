import { test } from 'vitest'
import { serve } from '../support/server.js'
import { runSuite } from './client.js'
import { AS_SHARED } from './known-failures.js'
import { suiteOrigin } from './origin.js'
import { expectScore } from './score.js'

test('passes http-cache-tests as a shared cache in Node', { timeout: 180_000 }, async () => {
  const server = await serve(undefined, suiteOrigin)
  const score = await runSuite(server.url, true)
  expectScore('Node, shared', score, [157, 86], AS_SHARED)
})
