import { abortable } from '../../base/waiting.js'
import type { Entry } from '../../model/entry.js'
import type { Connection } from '../../model/store.js'
import {
  bodyId,
  fromRow,
  idsOfKey,
  isBodyId,
  type BodyRow,
  type HeadRow,
  type LogRow,
} from './rows.js'

export type Reader = Required<Pick<Connection, 'warmUp' | 'read' | 'ids' | 'log'>> & {
  /** Gives up a lost database, and the reads from it. The next read opens another connection. */
  abandon(): void
  close(): void
}

const LOSSES = ['versionchange', 'close']

function toEntries(records: (HeadRow & BodyRow)[]): Entry[] {
  return records.flatMap((row, index) => {
    if (isBodyId(row.id)) return []
    const next = records[index + 1]
    // No invalidation finds a row that has lost its terms. Without a body it counts as damaged.
    const isWhole = row.terms?.length && next?.id === bodyId(row.id)
    return Object.assign(fromRow(row), isWhole && { body: next.body }) as Entry
  })
}

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.addEventListener('success', () => resolve(request.result))
    request.addEventListener('error', () => reject(request.error))
  })
}

/** Opens a database as it is. One that does not exist is left for Dexie to create. */
async function openExisting(name: string): Promise<IDBDatabase | undefined> {
  const request = indexedDB.open(name)
  let isNew = false
  request.addEventListener('upgradeneeded', () => {
    isNew = true
    request.transaction?.abort()
  })
  // Firefox would pass the error on to `window.onerror`.
  request.addEventListener('error', (event) => event.preventDefault())
  try {
    const database = await resultOf(request)
    if (database.objectStoreNames.contains('records')) return database
    database.close()
  } catch (error) {
    if (!isNew) throw error
  }
  return undefined
}

/**
 * Reads with plain IndexedDB, so that no request waits for Dexie to load.
 * @param onLost the database was deleted, upgraded or cleared under the page
 */
export function createReader(name: string, onLost: () => void): Reader {
  let database: IDBDatabase | undefined
  let opening: Promise<void> | undefined
  let closed = false
  /** When site data is cleared, Chromium never ends a transaction that was told to commit. */
  let loss = new AbortController()
  /** The reads of one tick share a transaction for each table. */
  const shared = new Map<string, IDBObjectStore>()

  function disconnect(): void {
    for (const type of LOSSES) database?.removeEventListener(type, onLost)
    database?.close()
    database = undefined
  }

  async function open(): Promise<void> {
    database = await openExisting(name)
    for (const type of LOSSES) database?.addEventListener(type, onLost)
    if (closed) disconnect()
  }

  function table(from: IDBDatabase, tableName: string): IDBObjectStore {
    const known = shared.get(tableName)
    if (known) return known
    const transaction = from.transaction(tableName)
    const opened = transaction.objectStore(tableName)
    shared.set(tableName, opened)
    queueMicrotask(() => {
      shared.delete(tableName)
      // It then ends without this page, which may be frozen by then, and a round trip sooner.
      transaction.commit?.()
    })
    return opened
  }

  /** @returns `undefined` while there is no database */
  async function query<T>(
    tableName: string,
    ask: (table: IDBObjectStore) => Promise<T>,
  ): Promise<T | undefined> {
    if (!database) await (opening ??= open().finally(() => (opening = undefined)))
    try {
      return database && abortable(loss.signal, ask(table(database, tableName)))
    } catch (error) {
      // The connection was lost without an event. The next use opens it again.
      disconnect()
      throw error
    }
  }

  const rangeOfKey = (key: string): IDBKeyRange => IDBKeyRange.bound(...idsOfKey(key))

  return {
    // The first read meets the same fault, and reports it.
    warmUp: () => void query('log', async () => {}).catch(() => {}),
    read: async (key) =>
      toEntries((await query('records', (rows) => resultOf(rows.getAll(rangeOfKey(key))))) ?? []),
    async ids({ ranges, keys }, limit) {
      const found = await query('records', (rows) => {
        const byTerm = ranges.map((range) =>
          rows.index('terms').getAllKeys(IDBKeyRange.bound(...range, false, true), limit),
        )
        const byKey = keys.map((key) => rows.getAllKeys(rangeOfKey(key), limit))
        return Promise.all([...byTerm, ...byKey].map(resultOf))
      })
      return ((found ?? []).flat() as string[]).filter((id) => !isBodyId(id))
    },
    async log(since) {
      const [last, rows] =
        (await query('log', (log) =>
          Promise.all([
            resultOf(log.openKeyCursor(null, 'prev')),
            resultOf<LogRow[]>(log.getAll(IDBKeyRange.lowerBound(since ?? Infinity, true))),
          ]),
        )) ?? []
      return { revision: Number(last?.key ?? 0), changes: rows?.map(({ change }) => change) ?? [] }
    },
    abandon() {
      loss.abort(new Error('fetch-cache: storage was cleared'))
      loss = new AbortController()
      disconnect()
    },
    close() {
      closed = true
      disconnect()
    },
  }
}
