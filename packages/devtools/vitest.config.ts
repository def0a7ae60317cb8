import { defineProject } from 'vitest/config'
import { NOT_IN_NPM_TEST } from '../../scripts/suites.js'

// Tests named *.browser.test.ts also run in Node: they drive real pages through Playwright.
export default defineProject({
  test: {
    name: 'devtools',
    exclude: NOT_IN_NPM_TEST,
    globalSetup: './test/global-setup.js',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000 } },
  },
})
