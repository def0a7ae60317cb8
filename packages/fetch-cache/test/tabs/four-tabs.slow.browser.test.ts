import { expect, test } from 'vitest'
import { control } from '../support/server.js'
import { withRealTabs } from './real-tabs.js'

const visit = withRealTabs(`${import.meta.dirname}/random-app.ts`)
const SEED = Number(process.env.SEED ?? 9111)
const ROUNDS = Number(process.env.RUNS ?? 60)
const PATHS = ['/doc/a', '/doc/b', '/doc/c']
const USERS = ['ann', 'bob', 'carl']

/** A linear congruential generator. @returns a function that gives a whole number below its argument */
function seeded(seed) {
  return (below) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
    return Math.floor((seed / 2 ** 32) * below)
  }
}

test(
  'four tabs that are throttled, frozen, left, reloaded and closed keep the promises',
  { timeout: 600_000 },
  async () => {
    const random = seeded(SEED)
    const pick = (list) => list[random(list.length)]
    const versions = {}
    const { openTab } = await visit(({ method, url, headers }) => {
      if (method === 'PUT') versions[url] = (versions[url] ?? 0) + 1
      const user = /user=(\w+)/.exec(headers.cookie)?.[1] ?? 'ann'
      const body = JSON.stringify({ version: versions[url] ?? 0, user })
      return control('max-age=3600', { etag: `"${versions[url]}-${user}"` }, { body })
    })

    async function open() {
      const tab = await openTab()
      await tab.throttle(pick([1, 2, 4]))
      return Object.assign(tab, { state: 'awake' })
    }
    const tabs = [await open(), await open(), await open(), await open()]
    const awake = () => tabs.filter(({ state }) => state === 'awake')

    /** By path, the version of the last write that has finished. */
    const finished = {}
    /** What this user has stored, and no change selects. */
    let untouched = []
    let user = 'ann'
    const seen = new Set()

    async function read(tab, path) {
      const floor = finished[path] ?? 0
      const got = await tab.run(async (one) => (await messagesHeard(), read(one)), path)
      seen.add(`${got.outcome} ${got.source}`)
      expect(got.user, `the user of ${path}`).toBe(user)
      expect(got.version, `the version of ${path}`).toBeGreaterThanOrEqual(floor)
    }

    async function write(tab, path) {
      const version = await tab.run((one) => write(one), path)
      finished[path] = Math.max(finished[path] ?? 0, version)
    }

    async function expectNothingLost(tab) {
      const missing = await tab.run(async (paths) => {
        const stored = (await cache.entries('/kept/*')).filter(({ invalidated }) => !invalidated)
        return paths.filter((path) => !stored.some(({ url }) => url.endsWith(path)))
      }, untouched)
      expect(missing).toEqual([])
    }

    const WAKE = {
      frozen: (tab) => tab.thaw(),
      away: async (tab) => seen.add((await tab.comeBack()) ? 'restored' : 'loaded anew'),
    }
    const EVENTS = {
      reload: (tab) => tab.page.reload(),
      async close(tab) {
        await tab.page.close()
        tabs[tabs.indexOf(tab)] = await open()
      },
      freeze: (tab) => tab.freeze().then(() => (tab.state = 'frozen')),
      leave: (tab) => tab.leave().then(() => (tab.state = 'away')),
      async keep(tab, round) {
        await read(tab, `/kept/${round}`)
        await tab.run(() => cache.flush())
        untouched.push(`/kept/${round}`)
      },
      async signIn(tab) {
        await expectNothingLost(tab)
        user = pick(USERS.filter((other) => other !== user))
        untouched = []
        await tab.run((next) => signIn(next), user)
      },
    }
    const MIX = [
      'reload',
      'close',
      'freeze',
      'freeze',
      'leave',
      'leave',
      'keep',
      'keep',
      'keep',
      'signIn',
    ]

    for (let round = 0; round < ROUNDS; round++) {
      // All awake tabs read and write at once, and leave their storage work unfinished.
      const work = awake().flatMap((tab) =>
        [0, 1].map(() => (random(3) ? read : write)(tab, pick(PATHS))),
      )
      await Promise.all(work)

      const tab = pick(tabs)
      const event = pick(MIX)
      if (tab.state !== 'awake') {
        await WAKE[tab.state](tab)
        tab.state = 'awake'
      } else if (awake().length > 1 || !/freeze|leave/.test(event)) {
        await EVENTS[event](tab, round)
        seen.add(event)
      }
      for (const one of awake()) {
        const users = await one.run(async () => (await messagesHeard(), shown()))
        expect(
          users.filter((other) => other !== user),
          `the screen in round ${round}`,
        ).toEqual([])
      }
    }
    await expectNothingLost(await open())
    expect([...seen]).toEqual(
      expect.arrayContaining([...MIX, 'restored', 'hit memory', 'hit store']),
    )
  },
)
