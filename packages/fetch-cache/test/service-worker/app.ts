import { expect, onTestFinished } from 'vitest'

const POLLING = { timeout: 20_000 }

/** A page that registers nothing. Its title is the number of the request that fetched it. */
export function html(number, headers = {}, body = '') {
  return {
    headers: { 'content-type': 'text/html', ...headers },
    body: `<!doctype html><link rel="icon" href="data:,"><title>${number}</title>${body}`,
  }
}

/** Registers a worker, and waits until it is active. The page's next navigation goes through it. */
export function register(page, url, options) {
  return page.evaluate(
    async (args) => {
      await navigator.serviceWorker.register(...args)
      const { active } = await navigator.serviceWorker.ready
      while (active.state !== 'activated') {
        await new Promise((resolve) => active.addEventListener('statechange', resolve))
      }
    },
    [url, options],
  )
}

/** Stops the workers as the browser does when they idle, so that only storage is left. */
export async function stopWorkers(page) {
  const session = await page.context().newCDPSession(page)
  onTestFinished(() => session.detach().catch(() => {}))
  await session.send('ServiceWorker.enable')
  await session.send('ServiceWorker.stopAllWorkers')
}

/** What a plain `fetch` in the page gets. */
export function fetchIn(page, url, init) {
  return page.evaluate(async (args) => (await fetch(...args)).text(), [url, init])
}

/** Waits until the page's cache lists a URL, which the worker stores in the background. */
export async function stored(page, url) {
  const isListed = async (pattern) =>
    (await cache.entries(pattern)).some(({ invalidated }) => !invalidated)
  await expect.poll(() => page.evaluate(isListed, url), POLLING).toBe(true)
}

/**
 * Waits until the worker stores what it fetches. On a busy machine its database can take longer to
 * open than the cache waits, and what arrives meanwhile stays in memory.
 */
export async function warmUp(page) {
  async function isStoring() {
    await (await fetch(`/_/warm?${Math.random()}`)).text()
    return (await cache.entries('/_/warm')).length > 0
  }
  await expect.poll(() => page.evaluate(isStoring), POLLING).toBe(true)
}

/** A server's `before` that also answers `warmUp`. */
export function withWarmUp(before) {
  return (req, res) => (req.url.startsWith('/_/warm') ? !!res.end('warm') : before(req, res))
}
