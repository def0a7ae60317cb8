import { randomId } from '../../model/change.js'

/** What the store uses of a storage from unstorage's `createStorage` or `prefixStorage`. */
export interface Unstorage {
  getItem(key: string): Promise<unknown>
  setItem(key: string, value: object): Promise<void>
  removeItem(key: string): Promise<void>
  getKeys(base?: string): Promise<string[]>
}

/** One cache's JSON items in a storage. */
export interface Items {
  /** `null` if there is none. One that is half written comes as a string or `undefined`. */
  get(key: string): Promise<unknown>
  set(key: string, value: object): Promise<void>
  remove(key: string): Promise<void>
  /** The keys that start with a folder's name. Drivers go through all their keys for this. */
  keys(folder?: string): Promise<string[]>
}

/** Enough to keep a disk busy, and far below the limit on open files. */
const AT_ONCE = 32

export function createItems(storage: Unstorage, name: string): Items {
  // unstorage gives `?`, `/` and `:` a meaning, and some file systems ignore case.
  const safe = name.replace(/[^a-z\d-]/g, (unit) => `_${unit.charCodeAt(0).toString(16)}_`)
  const base = `fetch-cache:${safe}:`
  return {
    async get(key) {
      const value = await storage.getItem(base + key)
      // The file drivers return a failure to read as the value.
      if (value instanceof Error) throw value
      return value
    },
    set: (key, value) => storage.setItem(base + key, value),
    remove: (key) => storage.removeItem(base + key),
    keys: async (folder = '') =>
      (await storage.getKeys(base + folder)).map((key) => key.slice(base.length)),
  }
}

let lastTime = 0

/** A key that nobody else makes. It tells its time, and sorts by it. */
export function newKey(start: string): string {
  lastTime = Math.max(Date.now(), lastTime + 0.01)
  return `${start}${Math.round(lastTime * 100)}.${randomId()}`
}

export function timeOf(key: string): number {
  return Number(/(\d+)\.[\d-]+$/.exec(key)?.[1] ?? 0) / 100
}

/** Does a task for each of a list, some at a time. On a failure, the others end first. */
export async function forEach<T>(
  list: Iterable<T>,
  task: (one: T) => Promise<unknown>,
): Promise<void> {
  const rest = [...list].values()
  const workers = Array.from({ length: AT_ONCE }, async () => {
    for (const one of rest) await task(one)
  })
  await Promise.allSettled(workers)
  await Promise.all(workers)
}

export function isFull(error: unknown): boolean {
  const { name, code } = Object(error)
  return name === 'QuotaExceededError' || code === 'ENOSPC' || code === 'EDQUOT'
}
