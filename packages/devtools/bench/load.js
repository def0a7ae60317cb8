// Measures a page with 10,000 stored entries and 100 requests a second, with and without the panel.
// It uses React's development build, as a developer's page does, unless given `production`.
import { launchChromium } from '../../../scripts/chromium.js'
import { buildPage, startSite } from '../test/site.js'

const SECONDS = 10

/** Runs in the page. */
async function fill() {
  const headers = { 'cache-control': 'max-age=3600', 'content-type': 'application/json' }
  const source = createFetchCache({ store: null })
  for (let item = 0; item < 10_000; item++) {
    await source.put(`/api/items/${item}`, new Response('{"a":1}', { headers }))
  }
  const { entries, ...snapshot } = await source.snapshot()
  for (let at = 0; at < entries.length; at += 100) {
    await cache.restore({ ...snapshot, entries: entries.slice(at, at + 100) })
  }
}

/**
 * Runs in the page. One request in ten is a miss, which is stored and pushes another entry out.
 * @param {number} seconds
 */
async function traffic(seconds) {
  const frames = []
  const start = performance.now()
  let blocked = 0
  const observer = new PerformanceObserver((tasks) => {
    for (const { duration } of tasks.getEntries()) blocked += duration
  })
  observer.observe({ type: 'longtask' })
  let sent = 0
  const timer = setInterval(() => {
    while (sent < (performance.now() - start) / 10) {
      const item = ++sent % 10 ? 9000 + (sent % 1000) : `new-${start}-${sent}`
      void cache.prefetch(`/api/items/${item}`)
    }
  }, 10)
  for (let last = start; last - start < seconds * 1000;) {
    await new Promise(requestAnimationFrame)
    frames.push(performance.now() - last)
    last = performance.now()
  }
  clearInterval(timer)
  observer.disconnect()
  frames.sort((a, b) => a - b)
  return {
    'frames/s': Math.round(frames.length / seconds),
    'p99 frame, ms': Math.round(frames[Math.floor(frames.length * 0.99)]),
    'longest, ms': Math.round(frames.at(-1)),
    'long tasks, %': Number((blocked / seconds / 10).toFixed(1)),
  }
}

/**
 * The time in tasks of the page's main thread that took over 50 ms of CPU. Unlike the page's own
 * count of long tasks, it does not grow when other programs keep the machine busy.
 * @param {Buffer} trace
 */
function longTaskCpuMs(trace) {
  const { traceEvents } = JSON.parse(trace.toString())
  const threads = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain')
  const tasks = traceEvents.filter(
    ({ name, tid }) => name === 'RunTask' && threads.some((thread) => thread.tid === tid),
  )
  if (!tasks.some(({ tdur }) => tdur)) throw new Error('The trace has no CPU times')
  return tasks.reduce((sum, { tdur }) => sum + (tdur > 50_000 ? tdur / 1000 : 0), 0)
}

const mode = process.argv[2] === 'production' ? 'production' : 'development'
const site = await startSite(await buildPage(mode))
const browser = await launchChromium()
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } })
  await page.goto(site.url)
  await page.evaluate(fill)
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  const busySeconds = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(
      ({ name }) => name === 'TaskDuration',
    ).value

  const results = {}
  async function measure(name) {
    await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] })
    const before = await busySeconds()
    const frames = await page.evaluate(traffic, SECONDS)
    const busy = Math.round((1000 * ((await busySeconds()) - before)) / SECONDS)
    const long = Number((longTaskCpuMs(await browser.stopTracing()) / SECONDS / 10).toFixed(1))
    results[name] = { ...frames, 'by CPU time, %': long, 'main thread CPU, ms/s': busy }
  }

  await page.evaluate(traffic, 3)
  await measure('no devtools')
  await page.evaluate(() => void mountDevtools())
  await measure('closed')
  const opening = performance.now()
  await page.locator('.launcher').click()
  // The figures mean nothing unless the entries are really there.
  await page.locator('#tab-Entries', { hasText: /(9,9|10,0)\d\d/ }).waitFor()
  const openedMs = Math.round(performance.now() - opening)
  console.log(`${await page.locator('#tab-Entries').textContent()}: listed in ${openedMs} ms`)
  await measure('entries')
  await page.locator('.heading .hits button').click()
  await page.locator('.rows > *').first().click()
  await measure('entries by hits, with details')
  await page.locator('.pattern input').fill('/items.\\d+/')
  await page.locator('#pattern-result', { hasText: 'match' }).waitFor()
  await measure('entries by a regular expression')
  for (const view of ['Timeline', 'Routes']) {
    await page.locator(`#tab-${view}`).click()
    await measure(view.toLowerCase())
  }
  console.table(results)

  await page.locator('#tab-Entries').click()
  await page.locator('#pattern-result', { hasText: 'match' }).waitFor()
  const evicting = performance.now()
  await page.locator('.pattern button').last().click()
  const evicted = await page
    .locator('.toast', { hasText: 'Evicted' })
    .textContent({ timeout: 120_000 })
  console.log(`${evicted} It took ${Math.round(performance.now() - evicting)} ms`)
} finally {
  await Promise.all([browser.close(), site.close()])
}
