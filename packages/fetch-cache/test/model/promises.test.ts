import fc from 'fast-check'
import { expect, test } from 'vitest'
import { driveScheduler } from './clock.js'
import { everyFault, slowStorage } from './commands.js'
import { run } from './run.js'

const LONG = { timeout: 600_000 }

/** @returns the outcomes and reasons that occurred */
async function check(scripts, expected) {
  const time = driveScheduler()
  const outcomes = new Set()
  await fc.assert(
    fc.asyncProperty(scripts, fc.constantFrom(0, 1500, 1e6), async (script, memoryBytes) => {
      expect(await run(script, memoryBytes, time, outcomes)).toMatchObject(expected)
    }),
    {
      seed: Number(process.env.SEED ?? 9111),
      numRuns: Number(process.env.RUNS ?? 250),
      endOnFailure: !process.env.SHRINK,
    },
  )
  return [...outcomes]
}

test("whatever fails, no read is older than a write, or another user's", LONG, async () => {
  const outcomes = await check(everyFault, { faults: [], unfinished: 0, unsaved: [] })
  // The property would also hold for a cache that never served anything.
  expect(outcomes).toEqual(
    expect.arrayContaining([
      'hit memory',
      'hit store',
      'stale memory',
      'revalidated memory',
      'revalidated store',
    ]),
  )
})

test('slow storage loses no entry and ends no scope, and its outage ends', LONG, async () => {
  const expected = {
    faults: [],
    lost: [],
    scopeEvents: [],
    unfinished: 0,
    unsaved: [],
    failing: false,
  }
  expect(await check(slowStorage, expected)).toContain('slow-storage')
})
