import { createStorage } from 'unstorage'
import { describe, expect, test } from 'vitest'
import { unstorageStore } from '../../src/unstorage.js'
import { setUp } from '../support/cache.js'
import { control, gate } from '../support/server.js'

const FRESH = control('max-age=60')

test.each([
  [
    'throws',
    (error) => () => {
      throw error
    },
  ],
  ['rejects', (error) => () => Promise.reject(error)],
])('a prepare that %s is a counted request, with the error in its event', async (_, failing) => {
  const error = new Error('No token')
  const { get, cache, eventsOf, requests } = await setUp(FRESH, { prepare: failing(error) })
  await expect(get()).rejects.toBe(error)
  expect(eventsOf('request')).toMatchObject([{ error, outcome: 'bypass', reason: 'error' }])
  expect(cache.stats()).toMatchObject({ requests: 1, failed: 1, failedMisses: 0 })
  expect(requests).toEqual([])
})

describe('a write, and a switch of user in the same task', () => {
  async function writeThenSwitch(wait, next) {
    let user = 'ann'
    const addToken = (request) => (request.headers.set('authorization', String(user)), request)
    const prepare = wait ? (request) => Promise.resolve(request).then(addToken) : addToken
    const { get, cache, requests } = await setUp(FRESH, { scope: user, prepare })
    const writing = get('/', { method: 'POST' }).catch((error) => error.message)
    await cache.setScope((user = next))
    return { result: await writing, tokens: requests.map(({ headers }) => headers.authorization) }
  }

  test('leaves with its own user’s token, if prepare does not wait', async () => {
    expect(await writeThenSwitch(false, 'bob')).toMatchObject({ tokens: ['ann'] })
  })

  test('is not sent, if prepare waits', async () => {
    const result = expect.stringContaining('the user has changed')
    expect(await writeThenSwitch(true, 'bob')).toEqual({ result, tokens: [] })
  })

  test('is sent after a sign-out, whose own request it may be', async () => {
    expect((await writeThenSwitch(true, null)).tokens).toHaveLength(1)
  })
})

test('all listeners hear the events in order, when one calls setScope inside an event', async () => {
  const { cache } = await setUp(FRESH, { scope: 'ann' })
  const heard = []
  cache.subscribe(
    ({ type, scope }) => type === 'scope' && scope === 'bob' && cache.setScope('carl'),
  )
  cache.subscribe(({ type, scope }) => type === 'scope' && heard.push(scope))
  await cache.setScope('bob')
  expect(heard).toEqual(['bob', 'carl'])
})

test('a second setScope(null) waits for the first one’s deletion', async () => {
  const storage = createStorage()
  const [reached, slow] = [gate(), gate()]
  const { get, cache } = await setUp(FRESH, { scope: 'ann', store: unstorageStore(storage) })
  const holdsSecret = async () =>
    JSON.stringify(await storage.getItems(await storage.getKeys())).includes('/secret')
  await get('/secret')
  await cache.flush()
  expect(await holdsSecret()).toBe(true)
  const { removeItem } = storage
  storage.removeItem = async (...args) => (reached.open(), await slow.opened, removeItem(...args))

  void cache.setScope(null)
  const second = cache.setScope(null).then(holdsSecret)
  await reached.opened
  slow.open()
  expect(await second).toBe(false)
})
