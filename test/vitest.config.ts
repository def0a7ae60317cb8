import { configDefaults, defineConfig } from 'vitest/config'

// Apart from `npm test`, because these tests install from the registry and take minutes.
export default defineConfig({
  test: {
    name: 'packages',
    root: import.meta.dirname,
    exclude: [...configDefaults.exclude, 'fixtures/**', 'scripts/**'],
    maxWorkers: 2,
    globalSetup: 'support/release.ts',
    testTimeout: 180_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 30_000 } },
  },
})
