import { expect, test } from 'vitest'
import { tsc } from '../../../../scripts/tsc.js'

test('the right calls compile, and the wrong ones do not', () => {
  expect(tsc('.', import.meta.dirname)).toBe('')
}, 120_000)
