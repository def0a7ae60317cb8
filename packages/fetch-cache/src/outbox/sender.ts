import { later } from '../base/scheduler.js'
import { startAttempt, type Attempt, type AttemptParts } from './attempt.js'
import type { Message } from './messages.js'
import type { Outcomes } from './outcomes.js'
import { FORMAT, stepOf, type Write } from './records.js'
import { createTurns, type Hurry } from './turns.js'

const SOON_MS = 500
/** The next write to send is among the first few, unless they have all failed. */
const FIRST_FEW = 8

export interface SenderParts extends AttemptParts {
  outcomes: Outcomes
  tab: string
  post(message: Message): void
  onError(error: unknown): void
}

/** Sends the front of the queue whenever no other tab does. */
export interface Sender {
  /** Looks at the queue again. */
  wake(hurry?: Hurry): void
  /** The same after another tab's change. That tab goes first, so that not all race for each write. */
  wakeSoon(): void
  isSending(claim: string): boolean
  onPong(claim: string): void
  /** Gives up any attempt, and resolves when that is recorded. */
  stop(): Promise<void>
}

export function createSender(parts: SenderParts): Sender {
  const { internals, database, outcomes, maySend, isBrowsersUser, post, changed } = parts
  const { session, settings } = internals
  const turns = createTurns(parts.tab, settings.now, (name) => post({ type: 'ping', claim: name }))
  let current: Attempt | undefined
  let running: Promise<void> | undefined
  let due = false
  let hurried: Hurry | undefined
  let cancelTimer: (() => void) | undefined
  let cancelSoon: (() => void) | undefined

  async function front(owner: string, limit = FIRST_FEW): Promise<Write | undefined> {
    const writes = await database.list(owner, limit)
    // A write that `retry` has put back ahead of one in flight waits for it.
    const write =
      writes.find(({ state }) => state === 'sending') ??
      writes.find(({ state }) => state === 'waiting')
    return write ?? (writes.length < limit ? undefined : front(owner, Infinity))
  }

  /** @returns the write to attempt, or `undefined` if another tab was quicker */
  async function claim(write: Write): Promise<Write | undefined> {
    try {
      const claimed = await database.advance(write, {
        state: 'sending',
        attempts: write.attempts + 1,
      })
      if (claimed) changed()
      return claimed
    } catch (error) {
      // A full disk takes no claim, and delivering is what makes room. Two tabs may then both send.
      parts.onError(error)
      return write
    }
  }

  /** Takes one step, and arranges for the next. */
  async function look(hurry: Hurry | undefined): Promise<void> {
    const identity = session.current()
    const write = maySend() && (await front(identity.owner))
    if (!write || write.format !== FORMAT) return
    const waitMs = turns.waitMs(write, hurry)
    if (waitMs) return void (cancelTimer = later(waitMs, wake))
    if (!(await isBrowsersUser()) || !maySend()) return
    // The tab that ended it was gone before it could remove it.
    if (outcomes.hasEnded(write.id)) await database.remove(write.id).then(changed)
    else {
      const claimed = await claim(write)
      if (claimed) {
        current = startAttempt(parts, claimed, identity)
        await current.done.finally(() => (current = undefined))
      }
    }
    due = true
  }

  async function run(): Promise<void> {
    while (due) {
      const hurry = hurried
      due = false
      hurried = undefined
      cancelTimer?.()
      await look(hurry).catch((error: unknown) => {
        // Storage is failing. The next review wakes the sender, so that it does not spin.
        due = false
        parts.onError(error)
      })
    }
    running = undefined
  }

  function wake(hurry?: Hurry): void {
    current?.abortIfPointless().catch(parts.onError)
    due = true
    if (hurried !== 'all') hurried = hurry ?? hurried
    running ??= Promise.resolve().then(run)
  }

  return {
    wake,
    wakeSoon() {
      cancelSoon ??= later(SOON_MS, () => {
        cancelSoon = undefined
        wake()
      })
    },
    isSending: (step) => !!current && stepOf(current.write) === step,
    onPong: turns.onPong,
    async stop() {
      current?.abort()
      await running
      cancelTimer?.()
    },
  }
}
