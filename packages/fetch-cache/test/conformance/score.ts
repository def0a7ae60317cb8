import { expect } from 'vitest'

/**
 * Prints a score, and checks that exactly the known tests failed. A test that starts to pass must
 * leave the list, so that it cannot fail again unnoticed.
 * @param counts how many required and optimal tests the suite has for this kind of cache
 */
export function expectScore(name, { required, optimal }, counts, knownFailures) {
  console.log(
    `${name}: ${required.passed}/${required.of} required, ${optimal.passed}/${optimal.of} optimal`,
  )
  expect([required.of, optimal.of]).toEqual(counts)
  expect(new Set([...required.failed, ...optimal.failed])).toEqual(new Set(knownFailures))
}
