import { test } from 'vitest'
import { withChromium } from '../support/browser.js'
import { IN_CHROMIUM } from './known-failures.js'
import { suiteOrigin } from './origin.js'
import { expectScore } from './score.js'

const visit = withChromium({ suite: `${import.meta.dirname}/client.ts` })

test('passes http-cache-tests as a private cache in Chromium', { timeout: 180_000 }, async () => {
  const { openTab } = await visit(undefined, { before: suiteOrigin })
  const tab = await openTab(null)
  // As text, since the test runner rewrites `import()` in functions.
  const score = await tab.run(
    `import('/_/suite.js').then(({ runSuite }) => runSuite(location.origin, false))`,
  )
  expectScore('Chromium, private', score, [147, 68], IN_CHROMIUM)
})
