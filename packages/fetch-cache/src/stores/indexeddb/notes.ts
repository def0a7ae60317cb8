import { randomId } from '../../model/change.js'

/** Where storage never works, each visit would leave a note. Past this many, one stands for all. */
const MOST_NOTES = 10

/** Notes in `localStorage`, one for each connection, that a database has missed a change. */
export interface Notes {
  setOwn(behind: boolean): void
  /** The keys of the other connections' notes. */
  ofOthers(): string[]
}

export function createNotes(database: string): Notes {
  const prefix = `${database}:behind:`
  const own = prefix + randomId()

  function ofOthers(): string[] {
    try {
      return Object.keys(localStorage).filter((key) => key.startsWith(prefix) && key !== own)
    } catch {
      return []
    }
  }

  return {
    ofOthers,
    setOwn(behind) {
      try {
        if (behind) localStorage.setItem(ofOthers().length < MOST_NOTES ? own : prefix, '1')
        else localStorage.removeItem(own)
      } catch {
        // A worker has no localStorage, and the pages that hear of the change make the note.
        // A page's may be full. Then whoever opens the database next has to wait for its deletion.
        try {
          if (behind && globalThis.document) indexedDB.deleteDatabase(database)
        } catch {
          // Nothing can be stored here at all.
        }
      }
    },
  }
}
