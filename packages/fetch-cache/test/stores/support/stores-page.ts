// Runs in the page, and gives tests the browser's stores.
import { createStorage, prefixStorage } from 'unstorage'
import indexedDbDriver from 'unstorage/drivers/indexedb'
import localDriver from 'unstorage/drivers/localstorage'
import sessionDriver from 'unstorage/drivers/session-storage'
import { dexieStore } from '../../../src/stores/indexeddb/store.js'
import { unstorageStore } from '../../../src/unstorage.js'
import { runCase } from './contract-cases.js'

const stores = {
  Dexie: dexieStore,
  localStorage: (options) => unstorageStore(createStorage({ driver: localDriver() }), options),
  sessionStorage: (options) => unstorageStore(createStorage({ driver: sessionDriver() }), options),
  // This driver leaves its base on the keys that it lists.
  indexedb(options, base = 'app:', prefix = '') {
    const storage = createStorage({ driver: indexedDbDriver({ base }) })
    return unstorageStore(prefixStorage(storage, prefix), options)
  },
}

/** Runs a case of the contract on empty storage. */
async function runInPage(kind, name) {
  localStorage.clear()
  sessionStorage.clear()
  for (const database of await indexedDB.databases()) indexedDB.deleteDatabase(database.name)
  return runCase(name, stores[kind]()).catch((error) => `${error.name}: ${error.message}`)
}

Object.assign(globalThis, { stores, runInPage })
