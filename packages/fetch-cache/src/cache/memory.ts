import type { Limits } from '../model/public/options.js'
import { keyOfId, weightOf, type Entry } from '../model/entry.js'
import { createTermIndex } from './term-index.js'
import { termsOf, type Candidates } from '../model/patterns/terms.js'

/** Roughly what an entry's objects take, beside its text and body. */
const OVERHEAD_BYTES = 512

export interface Slot {
  entry: Entry
  /** The store is known to hold it too. */
  persisted: boolean
  /** When its request was sent, by `Tiers.tick`. 0 if it came from the store. */
  order: number
}

/** The tier that answers without waiting, bounded in bytes and entries. */
export interface Memory {
  variants(key: string): readonly Slot[]
  get(id: string): Slot | undefined
  find(candidates: Candidates): Slot[]
  /** @returns the slots that made room, which may include this one */
  set(slot: Slot): Slot[]
  /** Makes an entry the last of its priority to go. */
  touch(entry: Entry): Slot | undefined
  delete(id: string): void
  clear(): void
}

export function createMemory(limits: Limits): Memory {
  const byKey = new Map<string, Slot[]>()
  const index = createTermIndex<Slot>()
  // A set keeps the order of insertion, so the first of each is the least recently used.
  const queues = { low: new Set<Slot>(), normal: new Set<Slot>(), high: new Set<Slot>() }
  let bytes = 0
  let count = 0

  const variants = (key: string): Slot[] => byKey.get(key) ?? []
  const sizeOf = (slot: Slot): number => weightOf(slot.entry) + OVERHEAD_BYTES
  const get = (id: string): Slot | undefined =>
    variants(keyOfId(id)).find((slot) => slot.entry.id === id)

  function remove(slot: Slot | undefined): void {
    if (!slot) return
    const { key, priority } = slot.entry
    const others = variants(key).filter((other) => other !== slot)
    if (others.length) byKey.set(key, others)
    else byKey.delete(key)
    index.remove(termsOf(slot.entry), slot)
    queues[priority].delete(slot)
    bytes -= sizeOf(slot)
    count--
  }

  function trim(): Slot[] {
    const trimmed: Slot[] = []
    for (const queue of Object.values(queues)) {
      for (const slot of queue) {
        if (bytes <= limits.memoryBytes && count <= limits.entries) return trimmed
        remove(slot)
        trimmed.push(slot)
      }
    }
    return trimmed
  }

  return {
    variants,
    get,
    find: ({ ranges, keys }) => [
      ...new Set([...ranges.flatMap(index.find), ...keys.flatMap(variants)]),
    ],
    set(slot) {
      const { id, key, priority } = slot.entry
      remove(get(id))
      if (sizeOf(slot) > limits.memoryBytes) return [slot]
      byKey.set(key, [...variants(key), slot])
      index.add(termsOf(slot.entry), slot)
      queues[priority].add(slot)
      bytes += sizeOf(slot)
      count++
      return trim()
    },
    touch({ key, id }) {
      const slot = variants(key).find(({ entry }) => entry.id === id)
      const queue = slot && queues[slot.entry.priority]
      if (slot && queue?.delete(slot)) queue.add(slot)
      return slot
    },
    delete: (id) => remove(get(id)),
    clear: () => [...byKey.values()].flat().forEach(remove),
  }
}
