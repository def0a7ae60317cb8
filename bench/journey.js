// From navigation to ten lists on screen, on a phone, against stock Express.
import compression from 'compression'
import express from 'express'
import { once } from 'node:events'
import { buildPage } from './site.js'

const ROUNDS = Number(process.env.ROUNDS ?? 15)

/** The persister comes first, since the ratios are to the first row. */
const CONTESTANTS = {
  "TanStack's persister": 'persister?',
  connectQueryClient: 'connected?',
  'our hooks, stale-while-revalidate': 'hooks?rule&',
  'our hooks, no rule': 'hooks?',
  'TanStack Query alone': 'tanstack?',
  'one IndexedDB read for each list': 'floor?',
}

async function startExpress(list) {
  const app = express().use(compression())
  for (const name of new Set(Object.values(CONTESTANTS).map((path) => path.split('?')[0]))) {
    let html = `<!doctype html><link rel="icon" href="data:,"><script type="module" src="/${name}.js"></script>`
    for (const [path, gzipped, isImported] of await buildPage(`journey/${name}`, name)) {
      // As in the HTML that Vite writes.
      if (isImported) html += `<link rel="modulepreload" href="${path}">`
      const headers = { 'content-encoding': 'gzip', 'cache-control': 'max-age=3600' }
      app.get(path, (_req, res) => res.type('js').set(headers).end(gzipped))
    }
    app.get(`/${name}`, (_req, res) => res.send(html))
  }
  app.get('/api/lists/:id', (_req, res) => res.json(list))
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  return { server, url: `http://127.0.0.1:${server.address().port}` }
}

async function throttle(session, isPhone) {
  const bytesPerSecond = isPhone ? 1.6e6 / 8 : -1
  await session.send('Emulation.setCPUThrottlingRate', { rate: isPhone ? 4 : 1 })
  await session.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: isPhone ? 150 : 0,
    downloadThroughput: bytesPerSecond,
    uploadThroughput: bytesPerSecond,
  })
}

/**
 * @param {number[]} counts how many responses are stored in each case. 0 is a first visit.
 * @returns {AsyncIterable<[number, object]>} each count, with each contestant's times
 */
export async function* timeJourneys(context, list, counts) {
  const { server, url } = await startExpress(list)
  const page = await context.newPage()
  const session = await context.newCDPSession(page)
  await session.send('Network.enable')

  async function visit(path) {
    await page.goto(`${url}/${path}`)
    return page.evaluate(() => shown)
  }

  /** Lets the page finish its background work on nobody's time. */
  async function leave() {
    await throttle(session, false)
    await page.evaluate(() => globalThis.finish?.())
    await page.waitForTimeout(200)
    await page.goto('about:blank')
  }

  try {
    for (const count of counts) {
      const times = Object.fromEntries(Object.keys(CONTESTANTS).map((name) => [name, []]))
      for (let round = -3; round < ROUNDS; round++) {
        for (const [name, path] of Object.entries(CONTESTANTS)) {
          if (!count) {
            await session.send('Network.clearBrowserCache')
            await session.send('Storage.clearDataForOrigin', { origin: url, storageTypes: 'all' })
          }
          await throttle(session, round >= 0)
          const time = await visit(`${path}${count}`)
          if (round === -3) await page.evaluate((stored) => store(stored), count)
          if (round >= 0) times[name].push(time)
          await leave()
        }
      }
      yield [count, times]
    }
  } finally {
    await page.close()
    server.closeAllConnections()
    server.close()
  }
}
