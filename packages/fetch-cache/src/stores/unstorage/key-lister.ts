import { asStorageRequest } from '../../base/storage-requests.js'
import type { Unstorage } from './items.js'

/** Gives the keys in one folder of a cache, without the cache's own prefix. */
type List = (folder: string) => Promise<string[]>

/**
 * Lists one cache's keys. unstorage's `getKeys` finds nothing on a driver that leaves its own `base`
 * on the keys, as `indexedb({ base })` does, and an invalidation would then miss every entry. So a
 * way of listing is trusted only once it has shown an item that can be read back.
 */
export interface KeyLister {
  list: List
  onWrite(): void
}

/** Keys with a random part. Another cache in the same database cannot have the same ones. */
const UNIQUE_KEY = /^(body|change):/

function below(prefix: string, keys: string[]): string[] {
  return keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length))
}

/** @param base how all of this cache's keys start */
export function createKeyLister(
  storage: Unstorage,
  base: string,
  get: (key: string) => Promise<unknown>,
): KeyLister {
  let trusted: List | undefined
  let hasWritten = false

  const throughStorage: List = async (folder) =>
    below(base, await asStorageRequest(base + folder, () => storage.getKeys(base + folder)))

  async function isOurs(key: string): Promise<boolean> {
    return UNIQUE_KEY.test(key) && (await get(key)) !== null
  }

  async function hasItems(): Promise<boolean> {
    return hasWritten || (await get('totals')) !== null || (await get('beacon')) !== null
  }

  /** Looks for one of this cache's items among each driver's own keys, to learn their prefix. */
  async function findDriver(): Promise<List | undefined> {
    for (const { driver } of storage.getMounts?.() ?? []) {
      if (!driver.options?.base) continue
      const allKeys = async (): Promise<string[]> =>
        (await asStorageRequest(base, async () => driver.getKeys(base, {}))).map(String)
      for (const key of await allKeys()) {
        const start = key.lastIndexOf(base)
        const prefix = key.slice(0, start + base.length)
        if (start < 0 || !(await isOurs(key.slice(prefix.length)))) continue
        return async (folder) =>
          below(prefix, await allKeys()).filter((one) => one.startsWith(folder))
      }
    }
    return undefined
  }

  return {
    async list(folder) {
      if (trusted) return trusted(folder)
      const keys = await throughStorage(folder)
      for (const key of keys) {
        if (!(await isOurs(key))) continue
        trusted = throughStorage
        return keys
      }
      if (await hasItems()) trusted ??= await findDriver()
      return trusted ? trusted(folder) : keys
    },
    onWrite: () => void (hasWritten = true),
  }
}
