import { inServiceWorker } from '../../base/platform.js'
import type { Connection, Store } from '../../model/store.js'
import { createBackup } from './backup.js'
import type { createDatabase, Database } from './database.js'
import { createReader } from './reads.js'
import { openTabChannel } from '../../base/tab-channel.js'

type Loader = () => Promise<{ createDatabase: typeof createDatabase }>

async function importDatabase(): ReturnType<Loader> {
  try {
    return await import('./database.js')
  } catch (cause) {
    if (!inServiceWorker()) throw cause
    throw new Error(
      "fetch-cache: a service worker cannot import() Dexie, so nothing persists. Pass store: dexieStore() from this package's /dexie entry",
      { cause },
    )
  }
}

/**
 * IndexedDB, with a BroadcastChannel between tabs and workers. Requests read it directly. Dexie,
 * and the code that writes and lists through it, load when they are first needed.
 */
export function dexieStore(load: Loader = importDatabase): Store {
  return {
    connect(host): Connection {
      const name = `fetch-cache:${host.name}`
      const reader = createReader(name, onLost)
      let loading: Promise<Database> | undefined
      let loaded: Database | undefined
      const channel = openTabChannel(name, {
        ...host,
        onSuspend() {
          loaded?.suspend()
          host.onSuspend?.()
        },
        onResume() {
          loaded?.resume()
          host.onResume?.()
        },
      })

      /** Both connections notice when the database is deleted or upgraded. The first ends the other. */
      function onLost(): void {
        reader.abandon()
        loaded?.disconnect()
        host.onReset()
      }

      function database(): Promise<Database> {
        return (loading ??= load().then(
          ({ createDatabase }) => (loaded = createDatabase(name, host, onLost)),
          (error: unknown) => {
            loading = undefined
            throw error
          },
        ))
      }

      return {
        read: reader.read,
        warmUp: reader.warmUp,
        log: reader.log,
        // Without messages, the keys that other tabs store would go unnoticed.
        ids: channel.works ? reader.ids : undefined,
        atomic: true,
        backup: createBackup(name),
        list: async (candidates) => (await database()).list(candidates),
        write: async (batch) => (await database()).write(batch),
        apply: async (change, reviser) => (await database()).apply(change, reviser),
        makeRoom: async (bytes) => (await database()).makeRoom(bytes),
        send: channel.send,
        async close() {
          channel.close()
          reader.close()
          ;(await loading?.catch(() => {}))?.close()
        },
      }
    },
  }
}
