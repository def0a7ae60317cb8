// Bundles a small app as Vite would for production, and weighs what a browser downloads of it.
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { readEntries, ROOT } from '../workspace.js'

// No such file exists. Imports resolve from this folder, which has React and TanStack Query.
const APP = join(ROOT, 'packages/react/app.js')
const SOURCES = new Map(
  readEntries().map(({ specifier, source }) => [specifier, join(ROOT, 'packages', source)]),
)

async function chunksOf(code, external) {
  const app = {
    name: 'app',
    enforce: 'pre',
    resolveId: (id) => (id === APP ? id : SOURCES.get(id)),
    load: (id) => (id === APP ? code : undefined),
  }
  const { output } = await build({
    root: ROOT,
    configFile: false,
    logLevel: 'error',
    plugins: [app],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input: APP,
        external: (id) => external.some((name) => id === name || id.startsWith(`${name}/`)),
        preserveEntrySignatures: 'allow-extension',
        onwarn() {},
      },
    },
  })
  return output.filter((file) => file.type === 'chunk')
}

/** Each chunk is a response of its own, so it is compressed alone. */
const weigh = (chunks) =>
  chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0)

/**
 * @param {string} code the app, which exports what it uses
 * @param {string[]} external packages to leave out
 * @returns {Promise<{ upFront: number, onDemand: number }>} gzipped bytes. `upFront` is the entry
 * with every chunk that it imports statically, and `onDemand` is all the other chunks.
 */
export async function measure(code, external) {
  const chunks = await chunksOf(code, external)
  const first = new Set(chunks.filter(({ isEntry }) => isEntry))
  for (const { imports } of first) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) first.add(chunk)
  }
  const upFront = weigh([...first])
  return { upFront, onDemand: weigh(chunks) - upFront }
}
