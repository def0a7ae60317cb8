import { expect, test } from 'vitest'
import { serve } from '../support/server.js'
import { runSuite } from './client.js'
import { printScore, suiteOrigin } from './origin.js'

test('passes http-cache-tests as a private cache in Node', { timeout: 180_000 }, async () => {
  const server = await serve(undefined, suiteOrigin)
  const score = await runSuite(server.url, false)
  printScore('Node, private', score)
  expect(score.required.passed).toBeGreaterThanOrEqual(128)
  expect(score.optimal.passed).toBeGreaterThanOrEqual(59)
})
