const FIRST_MS = 1000
const LONGEST_MS = 30_000

/**
 * The pause after `failures` failures in a row. It doubles each time, and is cut by up to half at
 * random, so that a server which comes back is not met by all of its clients at once.
 */
export function backOffMs(failures: number): number {
  return Math.min(FIRST_MS * 2 ** (failures - 1), LONGEST_MS) * (1 - Math.random() / 2)
}
