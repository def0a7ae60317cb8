import { defineProject } from 'vitest/config'
import { NOT_IN_NPM_TEST } from '../../scripts/suites.js'

// The end-to-end tests also run in Node: they drive real pages through Playwright.
export default defineProject({
  test: {
    name: 'playground',
    exclude: NOT_IN_NPM_TEST,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
  },
})
