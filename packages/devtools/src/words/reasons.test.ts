import type { Reason } from '@fetch-cache/core'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { explainReason } from './reasons.js'

const types = readFileSync(
  new URL('../../../fetch-cache/src/model/public/info.ts', import.meta.url),
  'utf8',
)
const union = /export type Reason =(.*?)\n\n/s.exec(types)?.[1] ?? ''
const reasons = [...union.matchAll(/\| '([\w-]+)'/g)].map(([, name]) => name as Reason)

test('every reason of core has its words', () => {
  expect(reasons).toContain('fresh')
  expect(reasons.filter((reason) => explainReason(reason) === reason)).toEqual([])
})

test('a reason of a newer core is shown by its name', () => {
  expect(explainReason('not-yet-known' as Reason)).toBe('not-yet-known')
})
