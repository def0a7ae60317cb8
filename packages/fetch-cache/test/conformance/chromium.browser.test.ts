import { expect, test } from 'vitest'
import { withChromium } from '../support/browser.js'
import { printScore, suiteOrigin } from './origin.js'

const visit = withChromium({ suite: `${import.meta.dirname}/client.ts` })

test('passes http-cache-tests as a private cache in Chromium', { timeout: 180_000 }, async () => {
  const { openTab } = await visit(undefined, { before: suiteOrigin })
  const tab = await openTab(null)
  // As text, since the test runner rewrites `import()` in functions.
  const score = await tab.run(
    `import('/_/suite.js').then(({ runSuite }) => runSuite(location.origin, false))`,
  )
  printScore('Chromium, private', score)
  expect(score.required.passed).toBeGreaterThanOrEqual(124)
  expect(score.optimal.passed).toBeGreaterThanOrEqual(59)
})
