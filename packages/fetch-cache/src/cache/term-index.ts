import type { TermRange } from '../model/patterns/terms.js'

export interface TermIndex<Item> {
  add(terms: string[], item: Item): void
  remove(terms: string[], item: Item): void
  find(range: TermRange): Item[]
}

/** Finds items by a range of terms, in time that follows the number found. */
export function createTermIndex<Item>(): TermIndex<Item> {
  const sorted: string[] = []
  const items = new Map<string, Set<Item>>()

  function position(term: string): number {
    let [low, high] = [0, sorted.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((sorted[middle] ?? '') < term) low = middle + 1
      else high = middle
    }
    return low
  }

  return {
    add(terms, item) {
      for (const term of terms) {
        if (!items.has(term)) sorted.splice(position(term), 0, term)
        items.set(term, (items.get(term) ?? new Set<Item>()).add(item))
      }
    },
    remove(terms, item) {
      for (const term of terms) {
        const holders = items.get(term)
        if (!holders?.delete(item) || holders.size) continue
        items.delete(term)
        sorted.splice(position(term), 1)
      }
    },
    find: ([from, to]) =>
      sorted.slice(position(from), position(to)).flatMap((term) => [...(items.get(term) ?? [])]),
  }
}
