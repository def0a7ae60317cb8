import type { Identity, Internals } from '../api/internals.js'
import { later, scheduler } from '../base/scheduler.js'
import type { Init } from '../model/public/options.js'
import { toAnswer } from './answer.js'
import type { Database, Step } from './database.js'
import type { Message, Outcome } from './messages.js'
import { aborted, type Outcomes } from './outcomes.js'
import { describe, FORMAT, stepOf, type Write } from './records.js'
import { createTurns, type Hurry } from './turns.js'
import { judge } from './verdict.js'

/** An attempt that has no answer after this long is given up. A large body gets more time. */
const ATTEMPT_MS = 60_000
const SLOWEST_BYTES_PER_MS = 10
const RECENT_MS = 1000
const SOON_MS = 500
/** The next write to send is among the first few, unless they have all failed. */
const FIRST_FEW = 8

export interface SenderParts {
  internals: Internals
  database: Database
  outcomes: Outcomes
  tab: string
  maySend(): boolean
  isBrowsersUser(): Promise<boolean>
  post(message: Message): void
  /** Tells all tabs that the database has changed. */
  changed(): void
  /** Tells all tabs how a write ended, and removes it unless it failed. */
  finish(outcome: Outcome, response?: Response): Promise<void>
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

interface Attempt {
  write: Write
  controller: AbortController
  isAnswered?: boolean
}

export function createSender(parts: SenderParts): Sender {
  const { internals, database, outcomes, maySend, isBrowsersUser, post, changed, finish } = parts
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

  /**
   * The last step before the network. `prepare` can take any time, and meanwhile another tab may
   * have taken the write over, discarded it, or signed another user in.
   */
  async function confirm(write: Write, repeats = 2): Promise<void> {
    const startedAt = scheduler.now()
    const [stored, isOurs] = await Promise.all([
      database.find(write.id),
      isBrowsersUser(),
      internals.catchUp(),
    ])
    if (stored?.revision !== write.revision || !isOurs || !maySend())
      throw aborted('the write was held back')
    // If the tab was frozen while it waited for these answers, they are out of date.
    if (repeats && scheduler.now() - startedAt > RECENT_MS) await confirm(write, repeats - 1)
  }

  function send(
    write: Write,
    identity: Identity,
    init: Init,
    controller: AbortController,
  ): Promise<Response> {
    const bytes = (init.body as ArrayBuffer | null)?.byteLength ?? 0
    const cancel = later(ATTEMPT_MS + bytes / SLOWEST_BYTES_PER_MS, () =>
      controller.abort(aborted('no answer came in time')),
    )
    const { signal } = controller
    return internals
      .fetchAs(identity, write.url, { ...init, method: write.method, signal }, () => confirm(write))
      .finally(cancel)
  }

  async function attempt(own: Attempt, identity: Identity): Promise<void> {
    const { write, controller } = own
    const init = (await database.payload(write.id))?.init
    let response: Response | undefined
    let step: Step | undefined = {
      state: 'failed',
      error: "the write's body is missing from storage",
    }
    try {
      if (init) {
        response = await send(write, identity, init, controller)
        own.isAnswered = true
        step = judge(write, response, settings.now())
      }
    } catch (error) {
      step = { state: 'waiting', status: undefined, error: String(error) }
    }

    const isFinal = step?.state !== 'waiting'
    const answer = response && isFinal ? await toAnswer(response) : undefined
    // An unread body would keep its connection busy.
    if (!isFinal) controller.abort()
    const after = step
      ? await database.advance(write, step)
      : { ...write, status: answer?.status, error: undefined }
    if (!after) return
    if (!isFinal) return changed()
    const type = step ? 'failed' : 'delivered'
    await finish(
      { type, owner: write.owner, write: describe(after), answer, caching: init?.caching },
      response,
    )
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
        current = { write: claimed, controller: new AbortController() }
        await attempt(current, identity).finally(() => (current = undefined))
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

  /** An attempt that hangs would keep this tab from sending, long after its write has moved on. */
  async function abortIfOvertaken(own: Attempt): Promise<void> {
    const stored = await database.find(own.write.id)
    if (stored?.revision !== own.write.revision && !own.isAnswered) own.controller.abort()
  }

  function wake(hurry?: Hurry): void {
    if (current && !current.isAnswered) abortIfOvertaken(current).catch(parts.onError)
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
      current?.controller.abort(aborted('the outbox was closed'))
      await running
      cancelTimer?.()
    },
  }
}
