import { expect, test } from 'vitest'
import { backOffMs } from '../../src/base/back-off.js'
import { createFetchCache } from '../../src/index.js'
import { createOutbox } from '../../src/outbox.js'
import { judge } from '../../src/outbox/verdict.js'

test('without IndexedDB an outbox is empty, and add says why it cannot store', async () => {
  const outbox = createOutbox({ cache: createFetchCache() })
  outbox.subscribe(() => {})()
  expect(await outbox.list()).toEqual([])
  await expect(outbox.add('https://api.test/', { method: 'POST' })).rejects.toThrow(
    'needs IndexedDB',
  )
  await outbox.close()
})

test.each([
  [{ idempotencyKey: 'yes' }, 'options.idempotencyKey'],
  [{ limits: { writes: -1 } }, 'limits.writes'],
  [{ cache: {} }, 'cache'],
  [{ name: 'a' }, '"name"'],
])('the options %j are refused', (options, cause) => {
  expect(() => createOutbox(options)).toThrow(cause)
})

const NOW = Date.UTC(2030, 0, 1)
const date = (seconds) => new Date(NOW + seconds * 1000).toUTCString()
const verdict = (status, headers, attempts = 1) =>
  judge({ attempts, refusals: 0 }, new Response(null, { status, headers }), NOW)

test.each([
  [{ 'retry-after': '7' }, 7],
  [{ 'retry-after': date(30) }, 30],
  [{ 'retry-after': date(-470), date: date(-500) }, 30],
  [{ 'retry-after': '9'.repeat(400) }, 3600],
  [{ 'retry-after': '-1' }, undefined],
  [{ 'retry-after': 'soon' }, undefined],
])('%j asks for a pause of %s seconds', (headers, seconds) => {
  expect(verdict(503, headers).retryAt).toBe(seconds && NOW + seconds * 1000)
})

test('a 409 is tried again only if it answers a repeat and has Retry-After', () => {
  expect(verdict(409, { 'retry-after': '1' }, 1).state).toBe('failed')
  expect(verdict(409, {}, 2).state).toBe('failed')
  expect(verdict(409, { 'retry-after': '1' }, 2).state).toBe('waiting')
})

test.each([
  [1, 1000],
  [3, 4000],
  [5000, 30_000],
])('after %i failures the pause is from half of %i ms to all of it', (failures, ms) => {
  expect(backOffMs(failures)).toBeGreaterThanOrEqual(ms / 2)
  expect(backOffMs(failures)).toBeLessThanOrEqual(ms)
})
