let last = 0

/**
 * A number that sorts after those given before, also in earlier runs and other tabs. It goes by
 * the real clock, since a cache's own `now` may stand still.
 * @param after a stored number that it must exceed, in case the clock was set back
 */
export function nextOrder(after = 0): number {
  return (last = Math.max(Date.now() * 1000, last + 1, after + 1))
}
