import { configDefaults, defineProject } from 'vitest/config'

// Tests named *.browser.test.ts also run in Node: they drive real pages through Playwright.
export default defineProject({
  test: {
    name: 'core',
    // These need Firefox and WebKit. `npm run test:browsers` runs them.
    exclude: [...configDefaults.exclude, 'test/other-browsers/**'],
    testTimeout: 30_000,
    hookTimeout: 60_000,
  },
})
