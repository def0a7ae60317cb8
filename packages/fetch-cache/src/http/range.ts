/**
 * The first and last byte that a `Range` field asks of a body (RFC 9110 §14.1.2).
 * `undefined` for several ranges, or one that cannot be satisfied: those are for the server.
 */
export function parseRange(value: string, length: number): [number, number] | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/i.exec(value) ?? []
  if (!from && !to) return undefined
  const first = from ? Number(from) : Math.max(0, length - Number(to))
  const last = from && to ? Math.min(Number(to), length - 1) : length - 1
  return first <= last ? [first, last] : undefined
}
