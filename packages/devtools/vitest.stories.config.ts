import { storybookTest } from '@storybook/addon-vitest/vitest-plugin'
import { playwright } from '@vitest/browser-playwright'
import { fileURLToPath } from 'node:url'
import { defineProject } from 'vitest/config'
import { launchOptions } from '../../scripts/chromium.js'

const root = fileURLToPath(new URL('../..', import.meta.url))

// Each story is a test: its play function runs, and then axe checks what it left on screen.
export default defineProject({
  root,
  plugins: [storybookTest({ configDir: `${root}.storybook` })],
  test: {
    name: 'stories',
    root,
    testTimeout: 120_000,
    maxWorkers: 1,
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      api: { host: '127.0.0.1' },
      provider: playwright({ launchOptions: launchOptions() }),
      instances: [{ browser: 'chromium' }],
    },
  },
})
