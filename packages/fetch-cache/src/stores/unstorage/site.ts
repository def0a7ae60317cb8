import type { Connection, Message, StoreHost } from '../../model/store.js'
import { repeat } from '../../base/scheduler.js'
import { messageOf } from '../logged-change.js'
import { openTabChannel, type TabChannel } from '../indexeddb/tab-channel.js'
import { createUnstorageEntries } from './entries.js'
import { createItems, type Unstorage } from './items.js'

/** A tab's message may arrive before its writes to `localStorage` do. */
const TAB_WAITS_MS = [0, 5, 20, 100, 400]

/** Between tabs, a write names one of its items. Only tabs on the same storage will find it. */
type TabMessage = Message & { item?: string }

/** All of a process's caches of one name on one storage. */
export interface Site {
  join(host: StoreHost, pollMs: number): Connection
}

export function createSite(storage: Unstorage, first: StoreHost, onEmpty: () => void): Site {
  const hosts = new Set<StoreHost>()
  /** Other tabs' messages, until their change shows in the log. */
  const announced = new Map<string, Message & { type: 'change' }>()
  const items = createItems(storage, first.name)
  const entries = createUnstorageEntries(items, {
    onGap: reset,
    onChange({ change }, revision) {
      const message = announced.get(change.id)
      announced.delete(change.id)
      tell(message ? { ...message, revision } : messageOf(change, revision))
    },
  })
  const tabs: TabChannel | undefined =
    globalThis.location &&
    openTabChannel(`fetch-cache/unstorage:${first.name}`, {
      ...first,
      onReset: reset,
      // If storage fails here, polling brings the news.
      onMessage: (message) => void hear(message).catch(() => {}),
    })

  function reset(): void {
    for (const host of hosts) host.onReset()
  }

  function tell(message: Message, sender?: StoreHost): void {
    for (const host of hosts) if (host !== sender) host.onMessage(message)
  }

  async function soon(test: () => Promise<boolean>): Promise<boolean> {
    for (const ms of TAB_WAITS_MS) {
      if (ms) await new Promise((resolve) => setTimeout(resolve, ms))
      if (await test()) return true
    }
    return false
  }

  /** The sender may be on another storage, as each tab is with `sessionStorage`. */
  async function hear(message: TabMessage): Promise<void> {
    if (message.type === 'write') {
      const { item } = message
      if (item && (await soon(async () => (await items.get(item)) !== null))) tell(message)
    } else if (message.revision === undefined) tell(message)
    else {
      const { id } = message.change
      announced.set(id, message)
      await soon(() => entries.check().then(() => !announced.has(id))).finally(() =>
        announced.delete(id),
      )
    }
  }

  // Changes are news from the first moment, also to a cache that only listens.
  entries.log.start().catch(() => {})

  return {
    join(host, pollMs) {
      hosts.add(host)
      const stopPolling = pollMs === Infinity ? undefined : repeat(pollMs, entries.check)
      return {
        read: entries.read,
        list: entries.list,
        write: (batch) => entries.write(batch, host),
        apply: (change, revision) => entries.apply(change, revision, host),
        async log(since) {
          await (since === undefined ? entries.log.start() : entries.log.sync())
          return entries.log.since(since)
        },
        send(message) {
          if (message.type === 'change' && !message.revision) entries.note(message.change)
          tell(message, host)
          const withItem: TabMessage = { ...message, item: entries.lastWritten() }
          tabs?.send(withItem)
        },
        async close() {
          stopPolling?.()
          if (!hosts.delete(host) || hosts.size) return
          tabs?.close()
          onEmpty()
        },
      }
    },
  }
}
