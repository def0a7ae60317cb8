import { defineProject } from 'vitest/config'

// Tests named *.browser.test.ts also run in Node: they drive real pages through Playwright.
export default defineProject({
  test: { name: 'core', testTimeout: 30_000, hookTimeout: 60_000 },
})
