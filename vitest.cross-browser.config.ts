import { defineConfig } from 'vitest/config'
import { CROSS_BROWSER } from './scripts/suites.js'

// Apart from `npm test`, which needs only Chromium. These need Debian's firefox-esr,
// webkit2gtk-driver, xvfb and xauth.
export default defineConfig({
  test: {
    name: 'cross-browser',
    include: [`{packages,apps}/${CROSS_BROWSER}`],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
  },
})
