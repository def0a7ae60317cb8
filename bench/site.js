import { createServer } from 'node:http'
import { Readable } from 'node:stream'
import { build } from 'vite'

function* megabytes(count) {
  const chunk = Buffer.alloc(1e6, 'x')
  for (let sent = 0; sent < count; sent++) yield chunk
}

/** Serves the benchmark's page and data on loopback. `payloads` is filled in by the caller. */
export async function startSite() {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,

      rolldownOptions: {
        input: `${import.meta.dirname}/page/main.ts`,
        output: { entryFileNames: 'main.js' },
      },
    },
  })
  const scripts = new Map(output.map(({ fileName, code }) => [`/${fileName}`, code]))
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
      return res
        .writeHead(200, { 'content-type': 'text/javascript', 'cache-control': 'max-age=3600' })
        .end(scripts.get(req.url))
    }
    // An isolated page has a finer clock.
    const isolated = {
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    }
    res.writeHead(200, { 'content-type': 'text/html', ...isolated })
    return res.end(
      '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.js"></script>',
    )
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    payloads,
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}
