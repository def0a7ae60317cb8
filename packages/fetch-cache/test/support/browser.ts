import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launchChromium } from '../../../../scripts/chromium.js'
import { bundle } from './bundle.js'
import { serve } from './server.js'

const PAGE =
  '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/_/page.js"></script>'

export { INSECURE_HOST } from '../../../../scripts/chromium.js'

/**
 * Starts Chromium for a test file. `entries` are more modules to serve, as `/_/<name>.js`.
 * The result gives one test a server and a browser profile of its own.
 */
export function withChromium(entries = {}) {
  let browser
  let serveScript
  beforeAll(async () => {
    browser = await launchChromium()
    serveScript = await bundle({ page: `${import.meta.dirname}/page-script.ts`, ...entries })
  })
  afterAll(() => browser?.close())

  function servePage(req, res) {
    if (req.url !== '/_/') return serveScript(req, res)
    res.writeHead(200, { 'content-type': 'text/html' }).end(PAGE)
    return true
  }

  return async function visit(answer, { before, host = '127.0.0.1' } = {}) {
    const server = await serve(answer, (req, res) => servePage(req, res) || before?.(req, res))
    const context = await browser.newContext()
    const uncaught = []
    context.on('weberror', (error) => uncaught.push(error.error()))
    onTestFinished(async () => {
      await context.close()
      expect(uncaught).toEqual([])
    })

    /** Opens a tab, and in it a cache with these options. With `null` it makes no cache. */
    async function openTab(options = {}) {
      const page = await context.newPage()
      await page.goto(`${server.url.replace('127.0.0.1', host)}/_/`)
      if (options) await page.evaluate((given) => start(given), options)
      return {
        page,
        run: (script, argument) => page.evaluate(script, argument),
        get: (url, init) => page.evaluate((args) => get(...args), [url, init]),
        /** Waits for an event of a type, and gives all of that type. */
        async heard(type) {
          await page.waitForFunction((name) => events.some((event) => event.type === name), type)
          return page.evaluate(
            (name) => JSON.parse(JSON.stringify(events.filter((event) => event.type === name))),
            type,
          )
        },
        async reload(next = options) {
          await page.reload()
          if (next) await page.evaluate((given) => start(given), next)
        },
      }
    }

    return { server, requests: server.requests, context, openTab }
  }
}
