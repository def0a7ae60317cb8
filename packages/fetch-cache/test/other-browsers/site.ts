import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { bundle } from '../support/bundle.js'
import { listen, serve } from '../support/server.js'

const PAGE = `<!doctype html><link rel="icon" href="data:,">
<script>
  const uncaught = []
  addEventListener('error', (event) => uncaught.push(event.message))
  addEventListener('unhandledrejection', (event) => uncaught.push(String(event.reason)))
</script>
<script type="module" src="/_/page.js"></script>`

let bundling

/** Starts a browser for a suite. The result gives one test an origin of its own. */
export function withBrowser(launch) {
  let browser
  let deadEnd
  let serveScript
  beforeAll(async () => {
    // The browser's proxy, so that nothing it sends of its own accord leaves the machine.
    deadEnd = await listen((_, res) => res.writeHead(403).end())
    serveScript = await (bundling ??= bundle({
      page: `${import.meta.dirname}/../support/page-script.ts`,
    }))
    browser = await launch(deadEnd.url)
  })
  afterAll(async () => {
    await browser?.close()
    await deadEnd?.close()
  })

  function servePage(req, res) {
    if (req.url.split('?')[0] !== '/_/') return serveScript(req, res)
    return !!res.writeHead(200, { 'content-type': 'text/html' }).end(PAGE + (browser.script ?? ''))
  }

  return async function visit(answer) {
    const server = await serve(answer, servePage)

    async function openTab() {
      const tab = await browser.newTab()
      // Through JSON, which is all that both protocols carry alike.
      async function run(script, ...given) {
        const call = `(${script})(...${JSON.stringify(given)})`
        return JSON.parse(
          await tab.evaluate(`(async () => JSON.stringify((await ${call}) ?? null))()`),
        )
      }
      const problems = () =>
        run(() => [
          ...uncaught,
          ...events.filter(({ type }) => type === 'error').map(({ error }) => String(error)),
        ])
      async function load() {
        await tab.goto(`${server.url}/_/`)
        await expect.poll(() => run(() => typeof start)).toBe('function')
        await run(() => {
          stretchTimeouts()
          start()
        })
      }
      onTestFinished(async () => {
        expect(await problems().finally(tab.close)).toEqual([])
      })
      await load()
      return {
        run,
        get: (...given) => run((...all) => get(...all), ...given),
        async reload() {
          await run(() => cache.flush())
          expect(await problems()).toEqual([])
          await load()
        },
      }
    }

    return { requests: server.requests, openTab }
  }
}
