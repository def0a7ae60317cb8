import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync } from 'node:fs'
import { createServer } from 'node:http'
import { join, resolve } from 'node:path'
import { Readable } from 'node:stream'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'

function* megabytes(count) {
  const chunk = Buffer.alloc(1e6, 'x')
  for (let sent = 0; sent < count; sent++) yield chunk
}

/**
 * Builds a page by itself, so that it shares no chunk with another.
 * @returns each file's URL, its bytes, and whether the page's script imports it at once
 */
export async function buildPage(source, name) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      rolldownOptions: {
        input: resolve(import.meta.dirname, 'page', `${source}.ts`),
        preserveEntrySignatures: 'strict',
        output: { entryFileNames: `${name}.js` },
      },
    },
  })
  const { imports } = output.find(({ isEntry }) => isEntry)
  return output.map(({ fileName, code }) => [
    `/${fileName}`,
    gzipSync(code),
    imports.includes(fileName),
  ])
}

/** Core as it was first released, as `/first-release.js`. It needs the repository's history. */
function buildFirstRelease() {
  const core = join(import.meta.dirname, '../packages/fetch-cache')
  // Inside the package, so that it finds today's dependencies.
  const folder = join(core, 'node_modules/.cache/first-release')
  const archive = spawnSync('git', ['archive', 'a16c33d:packages/fetch-cache', 'src'], {
    cwd: join(core, '../..'),
  })
  if (archive.status !== 0) return []
  mkdirSync(folder, { recursive: true })
  execFileSync('tar', ['-x', '-C', folder], { input: archive.stdout })
  return buildPage(join(folder, 'src/index'), 'first-release')
}

/**
 * Serves the benchmark's page, `/main`, and its data on loopback.
 * `payloads` is filled in by the caller.
 */
export async function startSite() {
  const scripts = new Map([...(await buildPage('main', 'main')), ...(await buildFirstRelease())])
  const payloads = {}

  const server = createServer((req, res) => {
    const [, size] = /^\/data\/(\d+)/.exec(req.url) ?? []
    if (size) return res.writeHead(200, payloads.HEADERS).end(payloads[size])
    if (req.url === '/download') {
      return Readable.from(megabytes(200)).pipe(
        res.writeHead(200, { 'cache-control': 'max-age=60' }),
      )
    }
    if (scripts.has(req.url)) {
      const headers = {
        'content-type': 'text/javascript',
        'content-encoding': 'gzip',
        'cache-control': 'max-age=3600',
      }
      return res.writeHead(200, headers).end(scripts.get(req.url))
    }
    // An isolated page has a finer clock.
    const isolated = {
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    }
    res.writeHead(200, { 'content-type': 'text/html', ...isolated })
    return res.end(
      `<!doctype html><link rel="icon" href="data:,"><script type="module" src="${req.url}.js"></script>`,
    )
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    payloads,
    hasFirstRelease: scripts.has('/first-release.js'),
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}
