import { urlOf } from './input.js'
import { perProcess } from './platform.js'

// A store's driver may itself use the global `fetch`. After `install()` that is the cache, which
// would look the request up in the store, and so on without end. The driver takes no mark from us,
// so its requests are known by the storage key that they carry, in their URL or their body.

/** The keys that stores are working on right now. */
const inUse = (): Set<{ key: string }> => perProcess('storageKeys', () => new Set())

/** Runs a store's operation on a key, whose parts are separated by colons. */
export async function asStorageRequest<T>(key: string, operation: () => Promise<T>): Promise<T> {
  const use = { key }
  inUse().add(use)
  try {
    return await operation()
  } finally {
    inUse().delete(use)
  }
}

/** Whether a store's driver made this request, so that it must pass by every cache. */
export function isStorageRequest(input: RequestInfo | URL, init?: RequestInit): boolean {
  if (!inUse().size) return false
  const body = typeof init?.body === 'string' ? init.body : ''
  // Drivers write the colons as they are, as slashes, or encoded.
  const url = urlOf(input).replace(/\/|%3A|%2F/gi, ':')
  return [...inUse()].some(({ key }) => url.includes(key) || body.includes(key))
}
