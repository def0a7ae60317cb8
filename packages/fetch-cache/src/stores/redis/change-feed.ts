import { dropOldest } from '../../base/bounded.js'
import { isChange, randomId, type Change } from '../../model/change.js'
import { LOG_LENGTH, type Log, type Message, type StoreHost } from '../../model/store.js'
import { later } from '../../base/scheduler.js'
import { messageOf } from '../logged-change.js'
import { parse } from './records.js'

/** How long a change's own message may take after Redis has given notice of it. */
const GRACE_MS = 100

/** Brings every change to the cache: by its message, or else from the log. */
export interface ChangeFeed {
  /** The revision up to which the log has been read. */
  revision(): number | undefined
  /** The cache knows of this change by other means. */
  markKnown(change: Change): void
  /** The text to publish for a message. `receive` passes over it when it comes back. */
  encode(message: Message): string
  /** Takes a text from the channel. */
  receive(text: string): void
  /** Takes the log after `revision()`. The epoch changes when Redis has lost its data. */
  follow(epoch: string, log: Log): void
  /** Has the cache forget what it holds, and read the log itself. */
  reset(): void
}

export function createChangeFeed(host: StoreHost, readLog: () => void): ChangeFeed {
  const known = new Set<string>()
  /** Made on first use: workerd allows no random values at start-up. */
  let senderId: string | undefined
  let position: { epoch: string; revision: number } | undefined

  function markKnown({ id }: Change): void {
    dropOldest(known.add(id), 2 * LOG_LENGTH)
  }

  function isMessage(value: unknown): value is Message {
    const { type, change, touched, stored, trimmed } = Object(value)
    if (type === 'change') return isChange(change) && Array.isArray(touched)
    return type === 'write' && Array.isArray(stored) && Array.isArray(trimmed)
  }

  return {
    revision: () => position?.revision,
    markKnown,
    encode: (message) => JSON.stringify({ from: (senderId ??= randomId()), message }),
    receive(text) {
      const { logged, from, message } = Object(parse(text))
      if (logged && !known.has(logged)) later(GRACE_MS, () => known.has(logged) || readLog())
      if (from === senderId || !isMessage(message)) return
      if (message.type === 'change') markKnown(message.change)
      host.onMessage(message)
    },
    follow(epoch, { revision, changes }) {
      const before = position
      position = { epoch, revision }
      if (!before) return
      if (before.epoch !== epoch || before.revision + changes.length !== revision) {
        return host.onReset()
      }
      for (const [at, change] of changes.entries()) {
        if (known.has(change.id)) continue
        markKnown(change)
        host.onMessage(messageOf(change, before.revision + at + 1))
      }
    },
    reset() {
      position = undefined
      host.onReset()
    },
  }
}
