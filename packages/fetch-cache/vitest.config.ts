import { defineProject } from 'vitest/config'
import { NOT_IN_NPM_TEST } from '../../scripts/suites.js'

// Tests named *.browser.test.ts also run in Node: they drive real pages through Playwright.
export default defineProject({
  test: {
    name: 'core',
    exclude: NOT_IN_NPM_TEST,
    testTimeout: 30_000,
    hookTimeout: 60_000,
  },
})
