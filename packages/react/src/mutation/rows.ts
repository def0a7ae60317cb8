/**
 * Looks for signs of a write in a response that may or may not contain it. Nothing else can tell
 * before the write's answer, and a query that has no earlier data must show something.
 */

type Fields = Record<string, unknown>

/** Enough for `{ data: { user: { todos: { nodes: [] } } } }`. */
const DEEPEST_LIST = 4

/** Whether a change has added a row that the data seems to have already. */
export function addsKnownRow(before: unknown, after: unknown): boolean {
  const [known, rows] = [rowsOf(before), rowsOf(after)]
  const kept = new Set(known.filter(isObject))
  return (
    rows.length > known.length &&
    rows.some((row) => {
      const count = kept.has(row as Fields) ? 0 : countLike(row, known)
      return count > 0 && countLike(row, rows) > count
    })
  )
}

/** Whether two pages seem to have a row in common, as when a new row has pushed the others along. */
export function sharesRow(page: unknown, other: unknown): boolean {
  const known = rowsOf(other)
  return rowsOf(page).some((row) => countLike(row, known))
}

/** The items of a list, or of the lists in an envelope such as `{ items, total }`. */
function rowsOf(data: unknown, depth = 0): unknown[] {
  if (Array.isArray(data)) return data
  // What the app's `parse` returns may have cycles.
  if (!isObject(data) || depth === DEEPEST_LIST) return []
  return Object.values(data).flatMap((value) => rowsOf(value, depth + 1))
}

function countLike(row: unknown, rows: unknown[]): number {
  return rows.filter((other) => isLike(row, other)).length
}

/** The server may have given a row another id and more fields, so equal texts are enough. */
function isLike(row: unknown, other: unknown): boolean {
  if (!isObject(row) || !isObject(other)) return row === other
  if (row.id != null && row.id === other.id) return true
  const texts = Object.keys(row).filter(
    (key) => key !== 'id' && typeof row[key] === 'string' && key in other,
  )
  return texts.length > 0 && texts.every((key) => row[key] === other[key])
}

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null
}
