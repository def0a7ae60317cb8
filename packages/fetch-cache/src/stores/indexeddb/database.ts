import type { EntryHead } from '../../model/entry.js'
import type { Connection, StoreHost } from '../../model/store.js'
import type { Notes } from './notes.js'
import { createReader } from './reads.js'
import { defineTables, fromRow, TOTALS_KEY, type HeadRow, type Tables } from './schema.js'
import { applyChange, deleteRows, findRows, readTotals, trim, writeBatch } from './writes.js'

export type Database = Pick<Connection, 'read' | 'list' | 'write' | 'apply' | 'log'> & {
  close(): void
}

/** Browsers wrap a full quota in errors of different names. */
function isQuotaError(error: unknown): boolean {
  const { name, inner, failures = [] } = Object(error)
  return (
    name === 'QuotaExceededError' || (!!inner && isQuotaError(inner)) || failures.some(isQuotaError)
  )
}

/** One cache's IndexedDB database: opening it, keeping it open, and living with its quota. */
export function createDatabase(name: string, notes: Notes, host: StoreHost): Database {
  const db = defineTables(name)
  const readEntries = createReader()
  const room = { version: host.version, bytes: host.limits.storeBytes, count: host.limits.entries }
  let opening: Promise<void> | undefined
  let opened = false
  let closed = false

  // Fired when the database is deleted, upgraded or cleared under the page. The next use reopens.
  db.on('close', () => {
    if (!opened) return
    opened = false
    opening = undefined
    if (!closed) setTimeout(host.onReset)
  })

  /** The work gets the transaction's own tables: Dexie can lose track of it across an `await`. */
  function transact<T>(mode: 'r' | 'rw', work: (tables: Tables) => Promise<T>): Promise<T> {
    return db.transaction(
      mode,
      db.tables,
      async (tables) => await work(tables as unknown as Tables),
    )
  }

  async function openNow(): Promise<void> {
    if (closed) throw new Error('fetch-cache: the cache is closed')
    await db.open()
    opened = true
  }

  function open(): Promise<void> {
    return (opening ??= openNow().catch((error: unknown) => {
      opening = undefined
      throw error
    }))
  }

  /** Deletes all entries if another connection has noted that they missed a change. */
  async function heedNotes(): Promise<void> {
    const keys = notes.ofOthers()
    if (!keys.length) return
    await transact('rw', ({ records, state }) => Promise.all([records.clear(), state.clear()]))
    for (const key of keys) localStorage.removeItem(key)
  }

  /** Frees a share of what is stored. It only deletes, which a full quota still allows. */
  function free(share: number): Promise<HeadRow[]> {
    return transact('rw', async (tables) => {
      const totals = await readTotals(tables)
      await tables.state.delete(TOTALS_KEY)
      return trim(tables, totals, { ...room, bytes: totals.bytes * (1 - share) })
    })
  }

  return {
    async read(key) {
      await open()
      return readEntries(db.backendDB(), key).catch((error: unknown) => {
        // The connection was lost without an event. Closing it makes the next use reopen.
        if (opened && Object(error).name === 'InvalidStateError') db.close()
        throw error
      })
    },
    async list(candidates) {
      await open()
      return (await transact('r', (tables) => findRows(tables, candidates))).map(fromRow)
    },
    async write(batch) {
      await open()
      let freed: HeadRow[] = []
      const attempt = async (shares: number[]): Promise<EntryHead[] | undefined> => {
        try {
          const trimmed = await transact('rw', (tables) => writeBatch(tables, batch, room))
          return trimmed && [...freed, ...trimmed].map(fromRow)
        } catch (error) {
          const [share, ...rest] = shares
          if (!share || !isQuotaError(error)) throw error
          // What is larger than all that is stored is not worth the room, and would rarely fit.
          const needed = batch.entries.reduce((sum, { bytes }) => sum + bytes, 0)
          if (needed > (await transact('r', readTotals)).bytes) throw error
          freed = [...freed, ...(await free(share))]
          return attempt(rest)
        }
      }
      return attempt([0.25, 0.5])
    },
    async apply(logged, revision) {
      await open()
      try {
        return await transact('rw', (tables) => applyChange(tables, logged, revision))
      } catch (error) {
        if (!isQuotaError(error)) throw error
        // Marking takes room and deleting does not, so what cannot be marked is deleted.
        await transact('rw', async (tables) => {
          const rows = await findRows(tables, revision.candidates)
          await deleteRows(
            tables,
            rows.filter((row) => revision.revise(row) !== row),
          )
          await tables.state.delete(TOTALS_KEY)
        })
        await free(0.25)
        return transact('rw', (tables) => applyChange(tables, logged, revision))
      }
    },
    async log(since) {
      await open()
      // The log is read before any entry: at the start, and whenever messages may have been lost.
      await heedNotes()
      return transact('r', async (tables) => {
        const { revision } = await readTotals(tables)
        const rows =
          since === undefined ? [] : await tables.log.where('revision').above(since).toArray()
        return { revision, changes: rows.map((row) => row.change) }
      })
    },
    close() {
      closed = true
      db.close()
    },
  }
}
