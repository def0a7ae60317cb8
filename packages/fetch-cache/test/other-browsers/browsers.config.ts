import { defineConfig } from 'vitest/config'

// Apart from `npm test`, which needs only Chromium. These need Debian's firefox-esr,
// webkit2gtk-driver, xvfb and xauth.
export default defineConfig({
  test: {
    name: 'other-browsers',
    root: import.meta.dirname,
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
  },
})
