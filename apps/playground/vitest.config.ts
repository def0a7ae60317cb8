import { defineProject } from 'vitest/config'

// The end-to-end tests also run in Node: they drive real pages through Playwright.
export default defineProject({
  test: {
    name: 'playground',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
  },
})
