/** By contestant, milliseconds per operation in each round. */
export type Times = Record<string, number[]>

export type Contestants = Record<string, () => unknown>

export interface RaceOptions {
  turnMs?: number
  /** Timed with the turn, for work that a contestant has put off. */
  endOfTurn?: () => Promise<unknown>
  /** Runs after each operation, and is not timed. */
  between?: () => Promise<unknown>
}

const WARM_UP_ROUNDS = 3
const ROUNDS = 21

/**
 * Runs the contestants in turns, so that noise falls on all alike. A turn repeats one operation
 * for a fixed time, and the order rotates with each round.
 */
export async function race(
  contestants: Contestants,
  { turnMs = 60, endOfTurn, between }: RaceOptions = {},
): Promise<Times> {
  const entries = Object.entries(contestants)
  const times: Times = Object.fromEntries(entries.map(([name]) => [name, []]))
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    entries.push(...entries.splice(0, 1))
    for (const [name, operation] of entries) {
      let start = performance.now()
      let count = 0
      for (; performance.now() - start < turnMs; count++) {
        await operation()
        if (!between) continue
        const pausedAt = performance.now()
        await between()
        start += performance.now() - pausedAt
      }
      await endOfTurn?.()
      if (round >= 0) times[name]?.push((performance.now() - start) / count)
      await new Promise((resolve) => setTimeout(resolve, 10))
    }
  }
  return times
}
