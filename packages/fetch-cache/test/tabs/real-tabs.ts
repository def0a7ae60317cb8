import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { launchWithPuppeteer } from '../../../../scripts/chromium.js'
import { bundle } from '../support/bundle.js'
import { serve } from '../support/server.js'

const html = (script) => `<!doctype html><link rel="icon" href="data:,">${script}`

/**
 * Tabs that can really be frozen, throttled and put into the back/forward cache. Playwright turns
 * that cache off and keeps pages visible, so these are Puppeteer's.
 */
export function withRealTabs(script) {
  let browser
  let serveScript
  beforeAll(async () => {
    browser = await launchWithPuppeteer()
    serveScript = await bundle({ page: script })
  })
  afterAll(() => browser?.close())

  function servePage(req, res) {
    const body = { '/_/': '<script type="module" src="/_/page.js"></script>', '/_/away': '' }[
      req.url
    ]
    if (body === undefined) return serveScript(req, res)
    return !!res.writeHead(200, { 'content-type': 'text/html' }).end(html(body))
  }

  return async function visit(answer) {
    const server = await serve(answer, servePage)
    const context = await browser.createBrowserContext()
    onTestFinished(() => context.close())

    async function openTab() {
      const page = await context.newPage()
      const devtools = await page.createCDPSession()
      await page.goto(`${server.url}/_/`)
      return {
        page,
        run: (...given) => page.evaluate(...given),
        throttle: (rate) => page.emulateCPUThrottling(rate),
        freeze: () => devtools.send('Page.setWebLifecycleState', { state: 'frozen' }),
        thaw: () => devtools.send('Page.setWebLifecycleState', { state: 'active' }),
        async leave() {
          await page.evaluate(() => void (globalThis.wasHere = true))
          await page.goto(`${server.url}/_/away`)
        },
        /** @returns whether the page came out of the back/forward cache */
        async comeBack() {
          await page.goBack()
          return page.evaluate(() => !!globalThis.wasHere)
        },
      }
    }

    return { requests: server.requests, openTab }
  }
}
