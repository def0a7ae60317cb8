import { expect, test } from 'vitest'
import { findChangingParameters } from './changing-parameters.js'

const NOW = 1_800_000_000_000

function found(query, hits = 0) {
  const entries = [1, 2, 3].map((n) => ({
    url: `https://a.test/x?${query(n)}`,
    storedAt: NOW,
    hits,
  }))
  return findChangingParameters(entries).map(({ name }) => name)
}

test.each([
  ['t', (n) => `page=1&t=${NOW + n}`],
  ['ts', (n) => `ts=${NOW / 1000 + n}`],
  ['at', (n) => `at=${encodeURIComponent(new Date(NOW + n).toISOString())}`],
  ['r', (n) => `r=0.123456789012${n}`],
  ['_', (n) => `_=${n}`],
  ['', (n) => `${NOW + n}`],
])('finds the parameter %j', (name, query) => {
  expect(found(query)).toEqual([name])
})

test.each([
  ['pages', (n) => `page=${n}`],
  ['searches', (n) => `q=word${n}`],
  ['dates in the past', (n) => `since=${NOW - n * 86_400_000}`],
  ['a value that stays the same', (n) => `id=${n}&_=${NOW}`],
])('says nothing of %s', (_, query) => {
  expect(found(query)).toEqual([])
})

test('says nothing where the copies were used', () => {
  expect(found((n) => `_=${n}`, 1)).toEqual([])
})
