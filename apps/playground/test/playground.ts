import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium } from 'playwright'
import { build, createServer, preview } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest'
import { launchOptions } from '../../../scripts/chromium.js'

async function startVite(command, folder) {
  const address = { host: '127.0.0.1', port: 0, open: false }
  const config = {
    root: join(import.meta.dirname, '..'),
    logLevel: 'error',
    cacheDir: join(folder, 'node_modules/.vite'),
    build: { outDir: join(folder, 'dist') },
    // A file that is saved during a test must not reload its pages.
    server: { ...address, watch: null },
    preview: address,
  }
  vi.stubEnv('NODE_ENV', command === 'dev' ? 'development' : 'production')
  if (command === 'dev') return (await createServer(config)).listen()
  await build(config)
  return preview(config)
}

/** The cache gives up on storage within a second. A busy machine must not cause that. */
function stretchTimeouts() {
  const { setTimeout } = window
  window.setTimeout = (run, ms, ...rest) => setTimeout(run, ms >= 500 ? ms + 30_000 : ms, ...rest)
}

/**
 * Starts the playground, as `vite dev` or `vite preview` would, and Chromium.
 * The result gives one test a browser profile of its own.
 */
export function withPlayground(command) {
  let folder, vite, browser
  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), 'playground-'))
    vite = await startVite(command, folder)
    browser = await chromium.launch(launchOptions())
  })
  afterAll(async () => {
    await browser?.close()
    await vite?.close()
    await rm(folder, { recursive: true, force: true })
  })

  return async function visit(options = {}) {
    const baseURL = vite.resolvedUrls.local[0]
    const context = await browser.newContext({ baseURL, ...options })
    await context.addInitScript(stretchTimeouts)
    const faults = []
    context.on('weberror', (error) => faults.push(error.error()))
    context.on('console', (message) => {
      const isFailedRequest = message.text().startsWith('Failed to load resource')
      if (message.type() === 'error' && !isFailedRequest) faults.push(message.text())
    })
    context.on('request', (request) => {
      if (!request.url().startsWith(baseURL)) faults.push(`It loaded ${request.url()}`)
    })

    // What reached the server, as seen by the server.
    const answers = []
    function record({ method, url }, response) {
      if (!url.startsWith('/api/')) return
      response.on('finish', () => answers.push(`${method} ${url} ${response.statusCode}`))
    }
    vite.httpServer.prependListener('request', record)

    onTestFinished(async () => {
      vite.httpServer.off('request', record)
      await context.close()
      expect(faults).toEqual([])
    })

    return {
      context,
      /** The statuses of the server's answers to GET requests for a URL. */
      statuses: (url) =>
        answers.filter((one) => one.startsWith(`GET ${url} `)).map((one) => Number(one.slice(-3))),
      async open(path) {
        const page = await context.newPage()
        await page.goto(path)
        return page
      },
    }
  }
}

/** Assertions on an element's text, which wait until they hold. */
export function expectText(locator) {
  return expect.poll(() => locator.textContent())
}

/** The label that says how the cache answered a URL. */
export function labelOf(page, url) {
  return page.getByRole('status', { name: `Response to ${url}`, exact: true })
}

export function press(page, name) {
  return page.getByRole('button', { name, exact: true }).click()
}

export function follow(page, name) {
  return page.getByRole('link', { name, exact: true }).click()
}
