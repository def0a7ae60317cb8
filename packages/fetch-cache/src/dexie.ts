import type { Store } from './model/store.js'
import { createDatabase } from './stores/indexeddb/database.js'
import { dexieStore as lazyDexieStore } from './stores/indexeddb/store.js'

/**
 * The default store, with Dexie imported up front. It is for a service worker whose build keeps
 * `import()`, which is forbidden there.
 */
export function dexieStore(): Store {
  return lazyDexieStore(async () => ({ createDatabase }))
}
