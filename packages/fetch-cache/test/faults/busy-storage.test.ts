import { createStorage } from 'unstorage'
import memoryDriver from 'unstorage/drivers/memory'
import { expect, test } from 'vitest'
import { unstorageStore } from '../../src/unstorage.js'
import { driveScheduler } from '../model/clock.js'
import { setUp } from '../support/cache.js'
import { control, gate } from '../support/server.js'

/** A cache on a driver that waits for `before.getItem` and `before.setItem`, once they are set. */
async function onBusyStorage(options) {
  const driver = memoryDriver()
  const before = {}
  const delayed =
    (method) =>
    async (...given) => {
      await before[method]?.()
      return driver[method](...given)
    }
  const storage = createStorage({
    driver: { ...driver, getItem: delayed('getItem'), setItem: delayed('setItem') },
  })
  const store = unstorageStore(storage, { pollMs: Infinity })
  return { before, ...(await setUp(control('max-age=60'), { store, ...options })) }
}

test('`flush` does not wait for the responses that arrive after it was called', async () => {
  const { cache, get, before, requests } = await onBusyStorage()
  await get('/steady')
  await cache.flush()
  const most = 50
  before.setItem = () => requests.length < most && get('/steady', { cache: 'reload' })
  await get('/wanted')
  await cache.flush()
  before.setItem = undefined
  expect(requests.length).toBeLessThan(most)
})

test('a read that is never answered is one outage, and not one every few seconds', async () => {
  const time = driveScheduler()
  const { cache, get, before, events } = await onBusyStorage({ limits: { memoryBytes: 1 } })
  await get('/stored')
  await cache.flush()
  const asked = gate()
  before.getItem = () => new Promise(() => asked.open())
  const matching = cache.match('/stored')
  await asked.opened
  before.getItem = undefined
  const outages = () => events.map(({ type }) => type).filter((type) => /error|recover/.test(type))
  // Five seconds make it an outage, and a second later storage is tried again.
  await time.advance(6000)
  expect(await matching).toBeUndefined()
  // That try hashes its key on another thread, so the driven clock has to stand still for it.
  await expect.poll(outages).toEqual(['error', 'recover'])
  await time.advance(60_000)
  expect(outages()).toEqual(['error', 'recover'])
})
