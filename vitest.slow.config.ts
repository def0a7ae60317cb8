import { configDefaults, defineConfig } from 'vitest/config'
import { browserProject } from './packages/react/test/support/browser-project.js'
import { SLOW } from './scripts/suites.js'

// The hooks' browser tests run inside the page. All other tests run in Node.
const IN_PAGE = 'packages/react/test/browser'
const hooks = browserProject('slow-react', {})
const testTimeout = 300_000

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'slow',
          include: [`{packages,apps}/${SLOW}`],
          exclude: [...configDefaults.exclude, `${IN_PAGE}/**`],
          execArgv: ['--expose-gc'],
          testTimeout,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 20_000 } },
        },
      },
      {
        ...hooks,
        root: `${import.meta.dirname}/packages/react`,
        test: {
          ...hooks.test,
          include: [`test/browser/${SLOW}`],
          exclude: configDefaults.exclude,
          testTimeout,
        },
      },
    ],
  },
})
