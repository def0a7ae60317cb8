import { mkdir, mkdtemp, readdir, readFile, rm, symlink, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as esbuild from 'esbuild'
import { onTestFinished } from 'vitest'
import * as vite from 'vite'

const CORE = join(import.meta.dirname, '../..')

/** An app's folder outside the workspace, with core installed and `sw.ts` as its worker. */
export async function project(worker) {
  const root = await mkdtemp(join(tmpdir(), 'fetch-cache-worker-'))
  onTestFinished(() => rm(root, { recursive: true, force: true }))
  await mkdir(join(root, 'node_modules/@fetch-cache'), { recursive: true })
  await symlink(CORE, join(root, 'node_modules/@fetch-cache/core'))
  await writeFile(join(root, 'sw.ts'), worker)
  await writeFile(join(root, 'main.ts'), `import url from './sw.ts?worker&url'; console.log(url)`)
  return root
}

/** The scripts in a project's `dist`, as a server's `before`. */
async function serveDist(root) {
  const files = new Map()
  for (const name of await readdir(join(root, 'dist'), { recursive: true })) {
    if (name.endsWith('.js')) files.set(`/${name}`, await readFile(join(root, 'dist', name)))
  }
  return ({ url }, res) =>
    files.has(url) &&
    !!res.writeHead(200, { 'content-type': 'text/javascript' }).end(files.get(url))
}

export async function withEsbuild(root, options) {
  const entryPoints = [join(root, 'sw.ts')]
  await esbuild.build({ entryPoints, bundle: true, outdir: join(root, 'dist'), ...options })
  return serveDist(root)
}

const quiet = (root) => ({ root, configFile: false, logLevel: 'error' })

export async function withViteWorker(root, format) {
  await vite.build({
    ...quiet(root),
    worker: { format, rolldownOptions: { output: { entryFileNames: 'sw.js' } } },
    build: { rolldownOptions: { input: join(root, 'main.ts') } },
  })
  return serveDist(root)
}

/** One file from library mode, which is how vite-plugin-pwa builds a worker of the app's own. */
export async function withViteLibrary(root) {
  const lib = { entry: 'sw.ts', name: 'worker', formats: ['iife'], fileName: () => 'sw.js' }
  await vite.build({ ...quiet(root), build: { lib } })
  return serveDist(root)
}

export async function withViteDevServer(root) {
  const server = await vite.createServer({
    ...quiet(root),
    appType: 'custom',
    optimizeDeps: { entries: ['sw.ts'] },
    server: {
      middlewareMode: true,
      ws: false,
      watch: null,
      fs: { allow: [root, join(CORE, '../..')] },
    },
  })
  onTestFinished(() => server.close())
  return (req, res) => {
    if (req.url === '/sw.js') req.url = '/sw.ts'
    if (!/^\/(sw\.ts|@|node_modules)/.test(req.url)) return false
    server.middlewares(req, res)
    return true
  }
}
