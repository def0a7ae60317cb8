import { expect, test } from 'vitest'
import { serve } from '../support/server.js'
import { runSuite } from './client.js'
import { printScore, suiteOrigin } from './origin.js'

test('passes http-cache-tests as a shared cache in Node', { timeout: 180_000 }, async () => {
  const server = await serve(undefined, suiteOrigin)
  const score = await runSuite(server.url, true)
  printScore('Node, shared', score)
  expect(score.required.passed).toBeGreaterThanOrEqual(136)
  expect(score.optimal.passed).toBeGreaterThanOrEqual(65)
})
