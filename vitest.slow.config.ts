import { realpathSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { configDefaults, defineConfig } from 'vitest/config'
import panel from './packages/devtools/vitest.config.js'
import { browserProject } from './packages/react/test/support/browser-project.js'
import {
  alteredCopy,
  INLINED,
  installNewest,
} from './packages/react/test/support/tanstack-copies.js'
import { SLOW } from './scripts/suites.js'

const core = `${import.meta.dirname}/packages/fetch-cache`
const react = `${import.meta.dirname}/packages/react`
const testTimeout = 300_000

/** The hooks' browser tests run inside the page. All other tests run in Node. */
function inPage(name: string, replaced: Record<string, string>, test = {}) {
  const project = browserProject(name, replaced)
  // With one worker each, these projects wait until the others have finished.
  return { ...project, root: react, test: { ...project.test, maxWorkers: 1, ...test } }
}

const proofs = [
  {
    test: {
      name: 'slow',
      include: [`{packages,apps}/${SLOW}`],
      exclude: [
        ...configDefaults.exclude,
        'packages/react/test/browser/**',
        'packages/devtools/**',
      ],
      execArgv: ['--expose-gc'],
      testTimeout,
      hookTimeout: 120_000,
      expect: { poll: { timeout: 20_000 } },
    },
  },
  {
    root: `${import.meta.dirname}/packages/devtools`,
    test: {
      ...panel.test,
      name: 'slow-devtools',
      include: [SLOW],
      exclude: configDefaults.exclude,
    },
  },
  inPage(
    'slow-react',
    {},
    { include: [`test/browser/${SLOW}`], exclude: configDefaults.exclude, testTimeout },
  ),
]

/** Tests again, at the lower ends of the peer ranges. */
const oldestPeers = [
  inPage('react-oldest', {
    react: 'react-18',
    'react-dom': 'react-dom-18',
    '@tanstack/react-query': 'react-query-oldest',
  }),
  {
    root: core,
    test: {
      name: 'dexie-oldest',
      include: [
        'test/persistence*.browser.test.ts',
        'test/{persistence,faults,formats,outbox}/**/*.browser.test.ts',
        'test/stores/**/contract.browser.test.ts',
      ],
      exclude: [...configDefaults.exclude, 'test/outbox/*.slow.*'],
      env: {
        DEXIE_PATH: realpathSync(`${core}/node_modules/dexie-oldest/import-wrapper-prod.mjs`),
      },
      testTimeout: 30_000,
      hookTimeout: 60_000,
    },
  },
]

/** The hooks' tests again, on what TanStack Query has become and on what it may. */
const laterPeers = [
  inPage('tanstack-newest', { '@tanstack/react-query': installNewest() }),
  inPage('tanstack-inlined', { '@tanstack/query-core': alteredCopy('inlined', INLINED) }),
]

export default defineConfig({
  test: {
    projects: [
      'packages/devtools/vitest.stories.config.ts',
      ...proofs,
      ...oldestPeers,
      ...laterPeers,
    ],
    maxWorkers: Math.max(2, availableParallelism() - 1),
  },
})
