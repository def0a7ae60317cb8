import type { Backup } from '../../model/store.js'

/** The backup in `localStorage`, under the database's name. A worker has none. */
export function createBackup(database: string): Backup | undefined {
  if (!globalThis.document) return undefined
  const start = `${database}:`

  /** `localStorage` throws where it is blocked or full, and a value may have been tampered with. */
  function attempt<T>(action: () => T): T | undefined {
    try {
      return action()
    } catch {
      return undefined
    }
  }

  return {
    set: (key, value) =>
      !!attempt(() => (localStorage.setItem(start + key, JSON.stringify(value)), true)),
    delete: (key) => attempt(() => localStorage.removeItem(start + key)),
    read: (prefix) =>
      (attempt(() => Object.keys(localStorage)) ?? [])
        .filter((key) => key.startsWith(start + prefix))
        .flatMap((key): [string, unknown][] => {
          // Another tab may have removed it just now.
          const text = localStorage.getItem(key)
          return text === null ? [] : [[key.slice(start.length), attempt(() => JSON.parse(text))]]
        }),
    // Whoever opens the database next has to wait for its deletion.
    discardStore: () => void attempt(() => indexedDB.deleteDatabase(database)),
  }
}
