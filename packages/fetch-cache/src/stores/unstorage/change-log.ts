import { isChange, randomId, type Change } from '../../model/change.js'
import { LOG_LENGTH, type Log } from '../../model/store.js'
import { isListOf, isText } from '../../base/validation.js'
import { createQueue } from '../../base/waiting.js'
import { ABANDONED_AFTER_MS } from '../logged-change.js'
import { forEach, newKey, timeOf, type Items } from './items.js'

export interface LoggedChange {
  key: string
  change: Change
}

/**
 * The log of changes, without locks. Each change is an item of its own, so none can overwrite
 * another. One more item, the beacon, is rewritten after each, so that one read shows whether any is
 * new. Processes may learn of changes in different orders, so each numbers them itself.
 */
export interface ChangeLog {
  /** Reads the beacon, once. */
  start(): Promise<void>
  /** Takes in what others have logged. */
  sync(): Promise<void>
  since(revision: number | undefined): Log
  /** Logs a change as open. */
  append(change: Change): Promise<LoggedChange & { revision: number }>
  close(logged: LoggedChange): Promise<void>
  /** The changes up to the current revision that were open when last seen. */
  open(): LoggedChange[]
  /** The same, after another look at each. */
  stillOpen(): Promise<LoggedChange[]>
}

export interface LogHost {
  /** Another process or tab made a change. */
  onChange(logged: LoggedChange, revision: number): void
  /** Changes may have been lost. */
  onGap(): void
}

export function isAbandoned(key: string): boolean {
  return Date.now() - timeOf(key) > ABANDONED_AFTER_MS
}

export function createChangeLog(items: Items, host: LogHost): ChangeLog {
  const inTurn = createQueue()
  const open = new Map<string, Change>()
  let seen = new Set<string>()
  let changes: Change[] = []
  let revision = 0
  /** The beacon's token when the log was last listed; `null` if there was no beacon. */
  let token: unknown
  let starting: Promise<void> | undefined

  function addToLog(change: Change): number {
    if (changes.push(change) > LOG_LENGTH) changes.shift()
    return ++revision
  }

  /** @returns `null` if it is gone, `undefined` if it is half written */
  async function load(key: string): Promise<Change | null | undefined> {
    const item = await items.get(key)
    const { change, done } = Object(item)
    if (item === null || done) open.delete(key)
    else if (isChange(change)) open.set(key, change)
    return isChange(change) ? change : item === null ? null : undefined
  }

  async function list(nextToken: unknown): Promise<void> {
    const keys = (await items.keys('change:')).sort()
    const fresh = keys.filter((key) => !seen.has(key))
    const loaded = new Map<string, Change | null | undefined>()
    await forEach(fresh, async (key) => loaded.set(key, await load(key)))
    seen = new Set(keys)
    token = nextToken
    let lost = fresh.length >= LOG_LENGTH
    if (lost) {
      changes = []
      revision++
    }
    const broken: string[] = []
    for (const key of fresh) {
      const change = loaded.get(key)
      if (change) host.onChange({ key, change }, addToLog(change))
      else if (change === null || isAbandoned(key)) lost = broken.push(key) > 0
      else {
        // Its maker is still writing it.
        seen.delete(key)
        token = undefined
      }
    }
    if (lost) host.onGap()
    const old = keys.slice(0, -LOG_LENGTH).filter((key) => !open.has(key))
    await forEach([...broken, ...old], items.remove)
  }

  async function begin(): Promise<void> {
    const beacon = await items.get('beacon')
    const { token: first, known, unfinished } = Object(beacon)
    if (isListOf(known, isText) && isListOf(unfinished, isText)) {
      await forEach<string>(unfinished, load)
      seen = new Set<string>([...known, ...unfinished])
      token = first
    } else if (beacon === null) token = null
    else {
      seen = new Set(await items.keys('change:'))
      await forEach(seen, load)
      token = 'damaged'
    }
  }

  function start(): Promise<void> {
    return (starting ??= begin().catch((error: unknown) => {
      starting = undefined
      throw error
    }))
  }

  async function sync(): Promise<void> {
    await start()
    const beacon = await items.get('beacon')
    const next = beacon === null ? null : (Object(beacon).token ?? 'damaged')
    if (next === token) return
    const wiped = next === null && !!token
    await list(next)
    if (wiped) host.onGap()
  }

  const openNow = (): LoggedChange[] =>
    [...open].flatMap(([key, change]) => (seen.has(key) ? { key, change } : []))

  return {
    start,
    sync: () => inTurn(sync),
    since: (from = revision) => ({
      revision,
      changes: from < revision ? changes.slice(from - revision) : [],
    }),
    append: (change) =>
      inTurn(async () => {
        await start()
        const key = newKey('change:')
        const next = randomId()
        try {
          await items.set(key, { change, done: 0 })
          const [known, unfinished] = [seen, open.keys()].map((keys) => [...keys, key])
          await items.set('beacon', { token: next, known, unfinished })
        } catch (error) {
          await items.remove(key)
          throw error
        }
        seen.add(key)
        open.set(key, change)
        const logged = { key, change, revision: addToLog(change) }
        // This may have overwritten another's beacon, whose change the listing finds.
        await list(next)
        return logged
      }),
    async close({ key, change }) {
      await items.set(key, { change, done: 1 })
      open.delete(key)
    },
    open: openNow,
    async stillOpen() {
      if (open.size) await forEach(open.keys(), load)
      return openNow()
    },
  }
}
