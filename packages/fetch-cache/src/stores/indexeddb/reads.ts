import type { Entry } from '../../model/entry.js'
import { bodyId, fromRow, idsOfKey, isBodyId, type BodyRow, type HeadRow } from './schema.js'

function toEntries(records: (HeadRow & BodyRow)[]): Entry[] {
  return records.flatMap((row, index) => {
    if (isBodyId(row.id)) return []
    const next = records[index + 1]
    // No invalidation finds a row that has lost its terms. Without a body it counts as damaged.
    const isWhole = row.terms?.length && next?.id === bodyId(row.id)
    return Object.assign(fromRow(row), isWhole && { body: next.body }) as Entry
  })
}

/**
 * Reads entries by key, with one transaction for the reads of a tick. This is the path of every
 * storage hit, so it goes to IndexedDB directly: Dexie's queries would cost more than the reads.
 */
export function createReader(): (database: IDBDatabase, key: string) => Promise<Entry[]> {
  let shared: IDBObjectStore | undefined

  return (database, key) =>
    new Promise((resolve, reject) => {
      if (!shared) {
        const transaction = database.transaction('records')
        shared = transaction.objectStore('records')
        queueMicrotask(() => {
          shared = undefined
          // Saves the round trip in which the browser would ask whether there is more.
          transaction.commit?.()
        })
      }
      const request = shared.getAll(IDBKeyRange.bound(...idsOfKey(key)))
      request.addEventListener('error', () => reject(request.error))
      request.addEventListener('success', () => resolve(toEntries(request.result)))
    })
}
