import type { Change, Effect } from '../model/change.js'

export interface JournalEntry extends Effect, Pick<Change, 'cause' | 'time'> {
  /** If a `put` made it: the `order` of that call's ticket. */
  putOrder?: number
}

/** A moment in the journal. It leads to all that happened afterwards. */
export interface Position {
  next?: Position & { entry: JournalEntry }
}

/**
 * The changes that this cache has made or heard of. Links point forward only, so a change is freed
 * as soon as no older ticket is left.
 */
export interface Journal {
  end(): Position
  append(entry: JournalEntry): void
}

export function createJournal(): Journal {
  let last: Position = {}
  return {
    end: () => last,
    append(entry) {
      const position = { entry, next: undefined }
      last = last.next = position
    },
  }
}
