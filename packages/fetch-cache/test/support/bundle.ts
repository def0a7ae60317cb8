import { basename } from 'node:path'
import { build } from 'vite'

/**
 * Bundles modules for a browser. The result serves them: `(req, res) => whether it did`.
 * `DEXIE_PATH` names the module of another Dexie to use.
 */
export async function bundle(entries) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: process.env.DEXIE_PATH ? { dexie: process.env.DEXIE_PATH } : {} },
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      minify: false,
      lib: { entry: entries, formats: ['es'], fileName: (_, name) => `${name}.js` },
    },
  })
  const files = new Map(output.map((chunk) => [chunk.fileName, chunk.code]))
  return (req, res) => {
    const code = req.url.startsWith('/_/') && files.get(basename(req.url))
    if (code) res.writeHead(200, { 'content-type': 'text/javascript' }).end(code)
    return !!code
  }
}
