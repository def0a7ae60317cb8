import { stateOf, type Entry, type EntryState } from './entry.js'

export interface Sort {
  column: string
  descending: boolean
}

export const BY_URL: Sort = { column: 'url', descending: false }

const SORT_VALUES: Record<string, (entry: Entry) => string | number> = {
  url: (entry) => entry.order,
  status: (entry) => entry.status,
  // Fresh, stale, invalidated: the order of expiry gives that without the clock.
  state: (entry) => (entry.invalidated ? Infinity : -entry.expiresAt),
  age: (entry) => -entry.storedAt,
  size: (entry) => entry.bytes,
  hits: (entry) => entry.hits,
  tags: (entry) => entry.tags.join(),
}

export function sortBy<Row>(
  rows: readonly Row[],
  valueOf: (row: Row) => string | number,
  descending: boolean,
): Row[] {
  const sign = descending ? -1 : 1
  return rows
    .map((row) => ({ row, value: valueOf(row) }))
    .sort((a, b) => (a.value < b.value ? -sign : a.value > b.value ? sign : 0))
    .map(({ row }) => row)
}

export function sortEntries(entries: readonly Entry[], { column, descending }: Sort): Entry[] {
  return sortBy(entries, SORT_VALUES[column] ?? (() => 0), descending)
}

/** Every word must occur in the text, and none that is written as `-word`. */
export function textFilter(query: string): (lowerCaseText: string) => boolean {
  const words = query.toLowerCase().match(/\S+/g) ?? []
  return (text) =>
    words.every((word) => (/^-./.test(word) ? !text.includes(word.slice(1)) : text.includes(word)))
}

export function filterEntries(
  entries: readonly Entry[],
  filter: { text: string; state: EntryState | ''; now: number; among?: Set<string> },
): Entry[] {
  const matches = textFilter(filter.text)
  return entries.filter(
    (entry) =>
      (filter.among?.has(entry.id) ?? true) &&
      (!filter.state || stateOf(entry, filter.now) === filter.state) &&
      matches(entry.searchText),
  )
}
