import type { Entry } from '../storage/entry.js'
import { fromRow, idsOfKey, type HeadRow } from './dexie-schema.js'

/**
 * Reads entries by key, with one transaction for the reads of a tick. This is the path of every
 * storage hit, so it goes to IndexedDB directly: Dexie's queries would cost more than the reads.
 */
export function createReader(): (database: IDBDatabase, key: string) => Promise<Entry[]> {
  let shared: IDBTransaction | undefined

  return (database, key) =>
    new Promise((resolve, reject) => {
      if (!shared) {
        const transaction = (shared = database.transaction(['heads', 'bodies']))
        queueMicrotask(() => {
          shared = undefined
          // Saves the round trip in which the browser would ask whether there is more.
          transaction.commit?.()
        })
      }
      const range = IDBKeyRange.bound(...idsOfKey(key))
      const heads = shared.objectStore('heads').getAll(range)
      const bodies = shared.objectStore('bodies').getAll(range)
      // Requests finish in order, and a failed one aborts those after it.
      bodies.addEventListener('error', () => reject(heads.error ?? bodies.error))
      bodies.addEventListener('success', () => {
        // No invalidation finds a row that has lost its terms. Without a body it counts as damaged.
        const bodyOf = (row: HeadRow): Entry['body'] =>
          row.terms?.length && bodies.result.find(({ id }) => id === row.id)?.body
        resolve(
          heads.result.map((row: HeadRow) => Object.assign(fromRow(row), { body: bodyOf(row) })),
        )
      })
    })
}
