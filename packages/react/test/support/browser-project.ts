import { realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { playwright } from '@vitest/browser-playwright'
import { createServer } from 'vite'
import { defineProject } from 'vitest/config'
import { launchOptions } from '../../../../scripts/chromium.js'
import { NOT_IN_NPM_TEST } from '../../../../scripts/suites.js'
import { createApi } from './api-server.js'

const root = fileURLToPath(new URL('../..', import.meta.url))

/** The browser tests, with some packages replaced by others. The API is on the page's origin. */
export function browserProject(name: string, replaced: Record<string, string>) {
  const alias = Object.entries(replaced).map(([find, replacement]) => ({
    find,
    replacement: realpathSync(resolve(root, 'node_modules', replacement)),
  }))
  return defineProject({
    cacheDir: `node_modules/.vite/${name}`,
    plugins: [
      { name: 'api', configureServer: (server) => void server.middlewares.use(createApi()) },
    ],
    resolve: { alias },
    // Found late, a dependency would reload the page in the middle of a test.
    optimizeDeps: {
      // Vite would not notice that a replacement has changed.
      force: alias.length > 0,
      include: [
        '@fetch-cache/core > dexie',
        '@fetch-cache/core > @noble/hashes/sha2.js',
        '@tanstack/query-persist-client-core',
        '@tanstack/react-query',
        '@testing-library/react',
        'ky',
        'openapi-fetch',
        'react',
        'react/jsx-dev-runtime',
        'react-dom',
        'react-dom/client',
        'react-dom/server',
      ],
    },
    test: {
      name,
      include: ['test/browser/**/*.test.tsx'],
      exclude: NOT_IN_NPM_TEST,
      env: { OLDEST: replaced.react ? 'yes' : '' },
      testTimeout: 60_000,
      expect: { poll: { timeout: 10_000, interval: 10 } },
      browser: {
        enabled: true,
        // The files share one API and one origin's storage.
        fileParallelism: false,
        headless: true,
        screenshotFailures: false,
        api: { host: '127.0.0.1', port: alias.length ? 63418 : 63419, strictPort: false },
        provider: playwright({ launchOptions: launchOptions() }),
        instances: [{ browser: 'chromium' }],
        commands: {
          renderOnServer: (_context, ...args: [string, string]) => renderOnServer(...args),
        },
      },
    },
  })
}

/** Runs the server's half of the example in Node, for a test that hydrates it in the browser. */
async function renderOnServer(apiUrl: string, cookie: string): Promise<string> {
  const vite = await createServer({
    root,
    configFile: false,
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  })
  try {
    const { createRenderer } = await vite.ssrLoadModule('/test/example/server.tsx')
    const { Profile } = await vite.ssrLoadModule('/test/example/profile.tsx')
    return await createRenderer(apiUrl, Profile)(cookie)
  } finally {
    await vite.close()
  }
}
