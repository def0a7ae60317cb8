import type { Connection, Store } from '../../model/store.js'
import type { createDatabase, Database } from './database.js'
import { createNotes } from './notes.js'
import { openTabChannel } from './tab-channel.js'

type Loader = () => Promise<{ createDatabase: typeof createDatabase }>

async function importDatabase(): ReturnType<Loader> {
  try {
    return await import('./database.js')
  } catch (cause) {
    if (!('ServiceWorkerGlobalScope' in globalThis)) throw cause
    throw new Error(
      "fetch-cache: a service worker cannot import() Dexie, so nothing persists. Pass store: dexieStore() from this package's /dexie entry",
      { cause },
    )
  }
}

/**
 * IndexedDB through Dexie, with a BroadcastChannel between tabs and workers.
 * Dexie and the code that uses it load on first use.
 */
export function dexieStore(load: Loader = importDatabase): Store {
  return {
    connect(host): Connection {
      const name = `fetch-cache:${host.name}`
      const notes = createNotes(name)
      const channel = openTabChannel(name, host)
      let loading: Promise<Database> | undefined

      function database(): Promise<Database> {
        return (loading ??= load().then(
          ({ createDatabase }) => createDatabase(name, notes, host),
          (error: unknown) => {
            loading = undefined
            throw error
          },
        ))
      }

      return {
        read: async (key) => (await database()).read(key),
        list: async (candidates) => (await database()).list(candidates),
        write: async (batch) => (await database()).write(batch),
        apply: async (change, revision) => (await database()).apply(change, revision),
        log: async (since) => (await database()).log(since),
        send: channel.send,
        setBehind: notes.setOwn,
        async close() {
          channel.close()
          ;(await loading)?.close()
        },
      }
    },
  }
}
