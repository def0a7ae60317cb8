import { dropOldest } from '../../base/bounded.js'
import { CLOCK_SLACK_MS } from '../../http/freshness.js'
import { matches } from '../../model/patterns/selector.js'
import { refuse } from '../../base/validation.js'
import {
  afterAction,
  EVERYTHING,
  isChange,
  portable,
  randomId,
  type Change,
} from '../../model/change.js'
import { isHead } from '../../model/entry.js'
import { LOG_LENGTH, type Connection, type Message, type Touched } from '../../model/store.js'
import { candidatesFor } from '../../model/patterns/terms.js'

/** Past this many changes that storage has missed, one that deletes everything stands for them. */
const MOST_UNSAVED = 100
/** How many changes count as a short way back in the log. */
const RECENT = 20

export interface ReplicaHost {
  /** Another cache made a change. `touched` is unknown for one that was found in the log. */
  onChange(change: Change, news: { repeated: boolean; touched?: Touched[] }): void
  /**
   * There may have been changes that can no longer be found out.
   * - `late-start`: many were made before storage first answered
   * - `replaced`: the log began anew
   * - `overrun`: the log no longer reaches back far enough, or cannot be read
   */
  onGap(cause: 'late-start' | 'replaced' | 'overrun'): void
}

/**
 * Keeps this cache and the store's log of changes in step, in both directions.
 * The log is the authority; messages only bring its news sooner.
 */
export interface Replica {
  /** The last change of the log that this cache has applied, with all before it. */
  revision(): number
  /** Changes that are in force here, and that the stored entries do not show yet. */
  unsaved(): Change[]
  /** Catches up with the log, if that is due. */
  ready(): Promise<void> | undefined
  isReady(): boolean
  /** Makes the next `ready` read the log. */
  fallBehind(): void
  /** Notes that work went on without storage's answer. */
  wentOnAlone(): void
  /** Holds a change as unsaved. The result saves it, and gives the entries that it touched. */
  add(change: Change): () => Promise<Touched[]>
  /** Storage failed or kept the caller waiting over this change. */
  missed(change: Change): void
  saveAll(): Promise<void>
  receive(message: Message & { type: 'change' }): void
}

export function touchedOf({ id, url, method, tags, owner, version }: Touched): Touched {
  return { id, url, method, tags, owner, version }
}

export function createReplica(connection: Connection, host: ReplicaHost): Replica {
  const unsaved = new Map<Change, Promise<Touched[]> | undefined>()
  const seen = new Set<string>()
  const createdAt = Date.now()
  let revision: number | undefined
  let catchingUp: Promise<void> | undefined
  let due = true
  let alone = false
  let behind = false

  /** @returns whether the change was known already */
  function see({ id }: Change): boolean {
    const known = seen.has(id)
    dropOldest(seen.add(id), 2 * LOG_LENGTH)
    return known
  }

  function advanceTo(next: number | undefined): void {
    if (revision === undefined || next === undefined) return
    if (next === revision + 1) revision = next
    // A message came out of turn. A tab that only has hits would never find out how far it is.
    else if (next > revision + RECENT) {
      due = true
      ready()?.catch(() => {})
    }
  }

  /** Requests have run before storage first answered, and may have missed its latest changes. */
  async function applyRecent(last: number): Promise<void> {
    const { changes } = await connection.log(Math.max(0, last - RECENT))
    const recent = changes
      .filter(isChange)
      .filter(({ time = 0 }) => time >= createdAt - CLOCK_SLACK_MS)
    if (recent.length >= RECENT) host.onGap('late-start')
    for (const change of recent) if (!seen.has(change.id)) host.onChange(change, { repeated: true })
  }

  async function catchUp(): Promise<void> {
    while (due) {
      due = false
      const since = revision
      const log = await connection.log(since).catch((error: unknown) => {
        due = true
        throw error
      })
      const changes = log.changes.filter(isChange)
      if (since === undefined) {
        if (alone) await applyRecent(log.revision).catch(() => host.onGap('late-start'))
      } else if (log.revision - since !== changes.length) {
        host.onGap(log.revision < since ? 'replaced' : 'overrun')
      }
      for (const change of changes) if (!see(change)) host.onChange(change, { repeated: false })
      revision = log.revision
    }
  }

  function ready(): Promise<void> | undefined {
    if (due) catchingUp ??= catchUp().finally(() => (catchingUp = undefined))
    return catchingUp
  }

  async function apply(change: Change): Promise<Touched[]> {
    await ready()
    const touched = new Map<string, Touched>()
    const sent = portable(change)
    const applied = await connection.apply(sent, {
      candidates: candidatesFor(change.selectors),
      revise(head) {
        // A record that cannot be read may be one that the change is meant for.
        if (!isHead(head)) return undefined
        if (!matches(change.selectors, head)) return head
        touched.set(head.id, touchedOf(head))
        return afterAction(head, change.action)
      },
    })
    advanceTo(applied)
    release(change)
    const list = [...touched.values()]
    connection.send({ type: 'change', change: sent, revision: applied, touched: list })
    return list
  }

  function save(change: Change): Promise<Touched[]> {
    const saving =
      unsaved.get(change) ??
      apply(change).catch((error: unknown) => {
        if (unsaved.has(change)) unsaved.set(change, undefined)
        throw error
      })
    unsaved.set(change, saving)
    return saving
  }

  function hold(change: Change): void {
    const stuck = behind ? [...unsaved].filter(([, saving]) => !saving) : []
    if (stuck.length >= MOST_UNSAVED) {
      for (const [one] of stuck) unsaved.delete(one)
      unsaved.set({ ...EVERYTHING, id: randomId(), action: 'delete', cause: 'replace' }, undefined)
    }
    unsaved.set(change, undefined)
  }

  function noteBehind(): void {
    connection.setBehind?.((behind = true))
  }

  /** Storage shows a change now, whichever cache saved it. */
  function release({ id }: Change): void {
    for (const change of unsaved.keys()) if (change.id === id) unsaved.delete(change)
    if (behind && !unsaved.size) connection.setBehind?.((behind = false))
  }

  return {
    revision: () => revision ?? 0,
    unsaved: () => [...unsaved.keys()],
    ready,
    isReady: () => !due && !catchingUp,
    fallBehind: () => void (due = true),
    wentOnAlone: () => void (alone = true),
    add(change) {
      see(change)
      hold(change)
      return () => save(change)
    },
    missed(change) {
      if (!unsaved.has(change)) return
      noteBehind()
      connection.send({ type: 'change', change: portable(change), touched: [] })
    },
    async saveAll() {
      await Promise.all([ready(), ...[...unsaved.keys()].map(save)])
    },
    receive({ change, revision: applied, touched }) {
      if (!isChange(change)) refuse("another cache's message", 'a change', change)
      if (applied) release(change)
      else {
        hold(change)
        noteBehind()
      }
      // Even a known change is applied again: a store that logs first and revises second may
      // have handed out an old copy in between.
      host.onChange(change, { repeated: see(change), touched: applied ? touched : undefined })
      advanceTo(applied)
    },
  }
}
