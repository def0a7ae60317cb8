import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build, createServer, preview } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest'
import { launchChromium } from '../../../scripts/chromium.js'

/** Makes the cache wait twenty times as long for storage, so that a busy machine is no slow store. */
const patientStorage = {
  name: 'patient-storage',
  transform(code) {
    const patient = code.replace(/const (SHORT_WAIT|LONG_WAIT|PATIENCE)_MS = /g, '$&20 * ')
    return patient === code ? undefined : { code: patient, map: null }
  },
}

async function startVite(command, folder) {
  const address = { host: '127.0.0.1', port: 0, open: false }
  const config = {
    root: join(import.meta.dirname, '..'),
    logLevel: 'error',
    plugins: [patientStorage],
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

/**
 * Starts the playground, as `vite dev` or `vite preview` would, and Chromium.
 * The result gives one test a browser profile of its own.
 */
export function withPlayground(command) {
  let folder, vite, browser
  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), 'playground-'))
    vite = await startVite(command, folder)
    browser = await launchChromium()
  })
  afterAll(async () => {
    await browser?.close()
    await vite?.close()
    await rm(folder, { recursive: true, force: true })
  })

  return async function visit(options = {}) {
    const baseURL = vite.resolvedUrls.local[0]
    const context = await browser.newContext({ baseURL, ...options })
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
    const arrivals = []
    const answers = []
    function record({ method, url, headers }, response) {
      if (!url.startsWith('/api/')) return
      arrivals.push({ method, url, headers })
      response.on('finish', () => answers.push(`${method} ${url} ${response.statusCode}`))
    }
    vite.httpServer.prependListener('request', record)

    /** A request that goes past the browser. */
    async function callApi(path, account = 'traveller', init = {}) {
      const headers = { Authorization: `Bearer ${account}` }
      return (await fetch(new URL(path, baseURL), { ...init, headers })).json()
    }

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
      /** The requests that have arrived with a method, answered or not. */
      arrived: (method) => arrivals.filter((one) => one.method === method),
      onServer: (path, account) => callApi(path, account),
      editOnServer: (path, change) =>
        callApi(path, 'traveller', { method: 'PATCH', body: JSON.stringify(change) }),
      async open(path) {
        const page = await context.newPage()
        await page.goto(path)
        return page
      },
    }
  }
}
