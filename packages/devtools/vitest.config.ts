import { defineProject } from 'vitest/config'

// Tests named *.browser.test.ts also run in Node: they drive real pages through Playwright.
export default defineProject({
  test: {
    name: 'devtools',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000 } },
  },
})
