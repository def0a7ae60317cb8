import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { build } from 'vite'
import { afterAll, beforeAll, onTestFinished } from 'vitest'

const TODAY = join(import.meta.dirname, '../../..')
const require = createRequire(import.meta.url)

/** Builds a script for Node, in which the package's name leads to the `exports` of `root`. */
export async function buildScript(input, outDir, root = TODAY) {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const resolveId = (id) => {
    if (id === 'test-waits') return join(import.meta.dirname, 'waits.ts')
    const own = manifest.exports[id.replace(manifest.name, '.')]
    if (own) return join(root, own)
    if (!/^(redis|unstorage|dexie)/.test(id)) return undefined
    return { id: pathToFileURL(realpathSync(require.resolve(id))).href, external: true }
  }
  await build({
    configFile: false,
    logLevel: 'error',
    plugins: [{ name: 'own-package', enforce: 'pre', resolveId }],
    ssr: { noExternal: true },
    build: {
      ssr: input,
      outDir,
      emptyOutDir: false,
      rollupOptions: { output: { entryFileNames: 'script.mjs', chunkFileNames: '[hash].mjs' } },
    },
  })
  return join(outDir, 'script.mjs')
}

/** Starts Node on a file. `exited` gives its code and all that it printed. */
export function startNode(file, options) {
  const child = spawn(process.execPath, [file], { stdio: ['pipe', 'pipe', 'inherit'], ...options })
  onTestFinished(() => void child.kill('SIGKILL'))
  let output = ''
  child.stdout.on('data', (text) => (output += text))
  return { child, exited: once(child, 'close').then(([code]) => ({ code, output })) }
}

const SCRIPT = `
import { createInterface } from 'node:readline'
import { withShortWaits } from 'test-waits'
import { cacheInfo, createFetchCache } from '@fetch-cache/core'
import { redisStore } from '@fetch-cache/core/redis'
import { unstorageStore } from '@fetch-cache/core/unstorage'

const { baseUrl, base, url, pingInterval } = JSON.parse(process.env.SETUP)
let store, client
if (url) {
  const { createClient } = await import('redis')
  client = await createClient({ url, pingInterval }).connect()
  store = redisStore(client)
} else if (base) {
  const { createStorage } = await import('unstorage')
  const { default: driver } = await import('unstorage/drivers/fs-lite')
  store = unstorageStore(createStorage({ driver: (driver.default ?? driver)({ base }) }))
}
const cache = createFetchCache({ baseUrl, store })
const events = []
cache.subscribe((event) => events.push(event))
const commands = {
  ...cache,
  async get(path) {
    const response = await cache.fetch(path)
    const { outcome, source } = cacheInfo(response)
    return [outcome, source, await response.text()].join(' ')
  },
  async post(path) {
    return (await cache.fetch(path, { method: 'POST' })).text()
  },
  invalidateEach: (paths) => Promise.all(paths.map((path) => cache.invalidate(path))),
  heard: (type) => events.filter((event) => event.type === type && event.remote).length,
  errors: () => events.filter(({ type }) => type === 'error').map(({ error }) => String(error)),
  impatiently: (name, ...args) => withShortWaits(() => commands[name](...args)),
  isReady: () => client.isReady,
  exit: () => process.exit(),
}
for await (const line of createInterface({ input: process.stdin })) {
  const [name, ...args] = JSON.parse(line)
  console.log(JSON.stringify((await commands[name](...args)) ?? null))
}
if (client?.isReady) await client.close()
else client?.destroy()
`

/**
 * Gives tests real processes, each with a cache whose methods they call.
 * @param root the folder of the package that they run
 */
export function withProcesses(root = TODAY) {
  let outDir
  let file
  beforeAll(async () => {
    outDir = mkdtempSync(join(tmpdir(), 'fetch-cache-test-'))
    writeFileSync(join(outDir, 'source.js'), SCRIPT)
    file = await buildScript(join(outDir, 'source.js'), outDir, root)
  })
  afterAll(() => rmSync(outDir, { recursive: true, force: true }))

  return function startProcess(setup, env) {
    const { child, exited } = startNode(file, {
      env: { ...process.env, ...env, SETUP: JSON.stringify(setup) },
    })
    const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
    return {
      async call(...command) {
        child.stdin.write(`${JSON.stringify(command)}\n`)
        return JSON.parse((await lines.next()).value ?? 'null')
      },
      /** Lets the script reach its end, and gives its exit code. */
      async finish() {
        child.stdin.end()
        return (await exited).code
      },
    }
  }
}
