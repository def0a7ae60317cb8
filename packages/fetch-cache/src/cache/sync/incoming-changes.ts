import { dropOldest } from '../../base/bounded.js'
import { refuse } from '../../base/validation.js'
import { isChange, changesIn, type Change } from '../../model/change.js'
import { keyOfId } from '../../model/entry.js'
import { matches } from '../../model/patterns/selector.js'
import type { Connection, Message, Touched } from '../../model/store.js'
import { MOST_UNSAVED, type ChangeBackup } from './change-backup.js'
import type { ChangeQueue, Receipt, Unsaved } from './change-queue.js'
import { LONG_WAIT_MS } from './circuit-breaker.js'
import type { LogSync } from './log-sync.js'

const IDS_REMEMBERED = 5 * MOST_UNSAVED

export interface RemoteChange {
  change: Change
  /** If it is not saved yet. */
  receipt?: Receipt
  /** The stored entries that it touched, if its maker has said so. */
  touched?: Touched[]
  /** Subscribers have heard of it, or have nothing that it could concern. */
  isSilent?: boolean
}

/** The way of other caches' changes, from a message, the log or the backup to this cache, once each. */
export interface IncomingChanges {
  /** Marks a change as known. @returns whether it was already */
  see(change: Change): boolean
  onMessage(message: Message): void
  onLogged(change: Change): void
  /** Takes on the changes that pages have written down and not saved. */
  adopt(isSilent: boolean): Unsaved[]
}

export interface IncomingParts {
  connection: Connection
  queue: ChangeQueue
  backup: ChangeBackup
  log: LogSync
  onChange(remote: RemoteChange): void
}

export function createIncomingChanges(parts: IncomingParts): IncomingChanges {
  const { connection, queue, backup, log } = parts
  const seen = new Set<string>()

  function see({ id }: Change): boolean {
    const known = seen.has(id)
    dropOldest(seen.add(id), IDS_REMEMBERED)
    return known
  }

  function onChange(remote: RemoteChange): void {
    // A worker, or a tab on version 0.1, does not write its claim down.
    if (remote.change.owner) backup.keepClaim(remote.change)
    parts.onChange(remote)
  }

  function onUnsaved(change: unknown, isSilent?: boolean): Unsaved[] {
    if (!isChange(change)) refuse("another cache's message", 'a change', change)
    if (!see(change)) onChange({ change, receipt: queue.add(change), isSilent })
    const unsaved = queue.get(change.id)
    return unsaved ? [unsaved] : []
  }

  function onSaved(change: Change, touched?: Touched[]): void {
    const unsaved = queue.get(change.id)
    // This cache may find its own save in the log before the store has finished it.
    if (unsaved?.isSaving && !(touched && connection.atomic)) return
    for (const entry of touched ?? []) unsaved?.touched.set(entry.id, entry)
    if (unsaved) queue.release(change.id)
    const isKnown = see(change)
    // A store that logs first and revises second may have handed out an old copy in between.
    const isNeededAgain = !unsaved && touched && !connection.atomic
    if (!isKnown || isNeededAgain) onChange({ change, touched, isSilent: isKnown })
  }

  function saveForItsMaker(change: Change): void {
    const unsaved = onUnsaved(change)
    for (const one of unsaved) {
      one.isSafe = backup.keep(one.change)
      one.isHandedOver = true
    }
    void queue.save(unsaved)
  }

  return {
    see,
    onMessage(message) {
      if (message.type !== 'change') {
        const unsaved = message.unsaved?.flatMap((change) => onUnsaved(change))
        // Its maker may crash before it has saved them.
        if (unsaved) queue.saveLater(2 * LONG_WAIT_MS, unsaved)
        for (const id of message.empty ?? []) queue.get(id)?.settle()
        return
      }
      const { change, revision, touched } = message
      if (!revision || !isChange(change)) return saveForItsMaker(change)
      for (const part of changesIn(change)) {
        const isOwn = (entry: Touched): boolean =>
          part === change || matches(part.selectors, { ...entry, key: keyOfId(entry.id) })
        onSaved(part, touched.filter(isOwn))
      }
      log.applied(revision)
    },
    onLogged: (change) => onSaved(change),
    adopt(isSilent) {
      const adopted = backup.changes().flatMap((change) => onUnsaved(change, isSilent))
      for (const one of adopted) one.isSafe = true
      return adopted
    },
  }
}
