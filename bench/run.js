// Runs fetch-cache and its peers in one Chromium. `npm run bench -- memory miss` runs some cases.
import { mkdtemp, rm } from 'node:fs/promises'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { launchWithProfile } from '../scripts/chromium.js'
import { timeJourneys } from './journey.js'
import { startSite } from './site.js'

/** @param {number[]} values @param {number} share */
function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))]
}

/** Prints each contestant's median and quartiles, and its time over the first one's. */
function printTimes(title, times) {
  const format = (ms) =>
    ms < 1 ? `${(ms * 1000).toPrecision(3)} µs` : `${Number(ms.toPrecision(3))} ms`
  const first = quantile(Object.values(times)[0], 0.5)
  console.log(`\n${title}`)
  for (const [name, values] of Object.entries(times)) {
    const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(values, share))
    const spread = `(${format(low)} to ${format(high)})`
    console.log(
      `  ${name.padEnd(38)}${format(median).padStart(9)}  ${spread.padEnd(24)}${(median / first).toFixed(2)}×`,
    )
  }
}

/** Calls a function of one of the page's groups. */
function call(group, name, argument) {
  return page.evaluate(
    async (args) => (await groups[args[0]]())[args[1]](args[2]),
    [group, name, argument],
  )
}

/** Prints the heap, with its buffers, after each repeat of some work. */
async function printHeap(title, repeats, work) {
  await page.reload()
  const session = await context.newCDPSession(page)
  const measure = async () => {
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage')
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage')
    return usedSize + backingStorageSize
  }
  const before = await measure()
  const sizes = []
  for (let count = 0; count < repeats; count++) {
    await work()
    sizes.push(((await measure()) - before) / 2 ** 20)
  }
  console.log(`\n${title}\n  ${sizes.map((size) => size.toFixed(1)).join('  ')} MB`)
}

async function printJourneys(counts) {
  for await (const [count, times] of timeJourneys(context, JSON.parse(site.payloads[2]), counts)) {
    const visit = count ? `a return with ${count.toLocaleString('en')} stored` : 'a first visit'
    printTimes(`From navigation to ten lists on a phone: ${visit}`, times)
  }
}

const CASES = {
  journey: () => printJourneys((process.env.STORED ?? '0 30 300 3000').split(' ').map(Number)),
  async memory() {
    for (const size of [2, 100])
      printTimes(`Memory hit, ${size} kB`, await call('hits', 'memoryHit', size))
  },
  async storage() {
    for (const count of [1, 100])
      printTimes(`Storage hit, 2 kB, ${count} at once`, await call('hits', 'storageHit', count))
  },
  async miss() {
    printTimes('Miss, 2 kB, until its body is read', await call('hits', 'miss'))
    printTimes('Misses in a row, 2 kB, with their writes', await call('hits', 'missesWithWrites'))
  },
  async invalidation() {
    if (!site.hasFirstRelease) return console.log('\nThe invalidation case needs the git history.')
    for (const [name, times] of Object.entries(
      await call('scale', 'againstFirstRelease', '/first-release.js'),
    ))
      printTimes(`Invalidation until it is confirmed, ${name}`, times)
  },
  async scale() {
    for (const [name, times] of Object.entries(await call('scale', 'invalidation')))
      printTimes(`Invalidation by ${name}`, times)
    const starts = {
      'fetch-cache, 10,000 stored': ['firstHit', 10_000],
      'fetch-cache, 100 stored': ['firstHit', 100],
      "TanStack's persister, 10,000 stored": ['firstRestore'],
    }
    const times = Object.fromEntries(Object.keys(starts).map((name) => [name, []]))
    for (let round = -2; round < 11; round++) {
      for (const [name, start] of Object.entries(starts)) {
        await page.reload()
        // Lets the last page's garbage be collected on nobody's time.
        await page.waitForTimeout(400)
        const time = await call('scale', ...start)
        if (round >= 0) times[name].push(time)
      }
    }
    printTimes('First hit after a page load', times)
  },
  clear: async () => printTimes('clear(), in memory', await call('scale', 'clearing')),
  async layers() {
    printTimes('A first load during an optimistic write', await call('layers', 'byRows'))
    printTimes('Showing the layers of queued writes', await call('layers', 'byLayers'))
  },
  async heap() {
    await printHeap('Heap after each 20,000 of 100,000 requests over 20,000 URLs', 5, () =>
      call('heap', 'churn', 20_000),
    )
    await printHeap('Heap after each 25 invalidations that match 10,000 entries', 4, () =>
      call('heap', 'invalidateAll', 25),
    )
    await printHeap('Heap after each 39 MB of a 200 MB download', 5, () =>
      call('heap', 'download', 39),
    )
  },
}

const chosen = process.argv.slice(2).filter((name) => name !== '--')
const unknown = chosen.find((name) => !Object.hasOwn(CASES, name))
if (unknown) throw new Error(`No case "${unknown}". There are: ${Object.keys(CASES).join(', ')}`)

const site = await startSite()
// A profile on disk: in a private one, storage is in memory and the ratios are different.
const profile = await mkdtemp(join(tmpdir(), 'fetch-cache-bench-'))
const context = await launchWithProfile(profile)
const page = await context.newPage()
try {
  await page.goto(`${site.url}/main`)
  Object.assign(site.payloads, await page.evaluate(() => payloads))
  console.log(
    `Chromium ${context.browser().version()}, ${cpus().length} cores of ${cpus()[0].model}`,
  )
  console.log('Median time per operation (quartiles), and its ratio to the first row')
  for (const name of chosen.length ? chosen : Object.keys(CASES)) {
    await page.reload()
    await CASES[name]()
  }
} finally {
  await context.close()
  site.close()
  await rm(profile, { recursive: true, force: true })
}
