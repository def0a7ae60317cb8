import type { Identity, Internals } from '../api/internals.js'
import { later, scheduler } from '../base/scheduler.js'
import type { Init } from '../model/public/options.js'
import { toAnswer } from './answer.js'
import type { Database, Step } from './database.js'
import type { Outcome } from './messages.js'
import { aborted } from './outcomes.js'
import { describe, type Write } from './records.js'
import { judge } from './verdict.js'

/** An attempt that has no answer after this long is given up. A large body gets more time. */
const ATTEMPT_MS = 60_000
const SLOWEST_BYTES_PER_MS = 10
/** The last check before sending is made again if it took longer than this. */
const CHECK_MS = 1000

export interface AttemptParts {
  internals: Internals
  database: Database
  maySend(): boolean
  isBrowsersUser(): Promise<boolean>
  /** Tells all tabs that the database has changed. */
  changed(): void
  /** Tells all tabs how a write ended, and removes it unless it failed. */
  finish(outcome: Outcome, response?: Response): Promise<void>
}

/** One try at sending a write that this tab has claimed. */
export interface Attempt {
  write: Write
  /** Resolves when its result is recorded, and rejects if storage fails. */
  done: Promise<void>
  abort(): void
  /** Gives up if its result can no longer matter. One that hangs would hold up this tab's writes. */
  abortIfPointless(): Promise<void>
}

export function startAttempt(parts: AttemptParts, write: Write, identity: Identity): Attempt {
  const { internals, database } = parts
  const controller = new AbortController()
  let phase: 'preparing' | 'sent' | 'answered' = 'preparing'

  const abort = (why = 'the attempt was given up'): void => controller.abort(aborted(why))
  const isClaimed = async (): Promise<boolean> =>
    (await database.find(write.id))?.revision === write.revision

  /**
   * The last step before the network. `prepare` can take any time, and meanwhile another tab may
   * have taken the write over, discarded it, or signed another user in.
   */
  async function confirm(repeats = 2): Promise<void> {
    const startedAt = scheduler.now()
    const [claimed, isOurs] = await Promise.all([
      isClaimed(),
      parts.isBrowsersUser(),
      internals.catchUp(),
    ])
    if (!claimed || !isOurs || !parts.maySend()) throw aborted('the write was held back')
    // If the tab was frozen while it waited for these answers, they are out of date.
    if (repeats && scheduler.now() - startedAt > CHECK_MS) return confirm(repeats - 1)
    phase = 'sent'
  }

  async function send(init: Init): Promise<Response> {
    const bytes = (init.body as ArrayBuffer | null)?.byteLength ?? 0
    const cancel = later(ATTEMPT_MS + bytes / SLOWEST_BYTES_PER_MS, () =>
      abort('no answer came in time'),
    )
    const request = { ...init, method: write.method, signal: controller.signal }
    const response = await internals.fetchAs(identity, write.url, request, confirm).finally(cancel)
    phase = 'answered'
    return response
  }

  async function run(): Promise<void> {
    const init = (await database.payload(write.id))?.init
    let response: Response | undefined
    let step: Step | undefined
    try {
      response = init && (await send(init))
      step = response
        ? judge(write, response, internals.settings.now())
        : { state: 'failed', error: "the write's body is missing from storage" }
    } catch (error) {
      step = { state: 'waiting', status: undefined, error: String(error) }
    }

    if (step?.state === 'waiting') {
      // An unread body would keep its connection busy.
      abort()
      if (await database.advance(write, step)) parts.changed()
      return
    }
    const answer = response && (await toAnswer(response))
    const last = step
      ? await database.advance(write, step)
      : { ...write, status: answer?.status, error: undefined }
    // A delivery counts whoever has the write by now. A failure counts only while it is this tab's.
    if (!last) return
    const type = step ? 'failed' : 'delivered'
    await parts.finish(
      { type, owner: write.owner, write: describe(last), answer, caching: init?.caching },
      response,
    )
  }

  return {
    write,
    done: run(),
    abort,
    async abortIfPointless() {
      const claimed = await isClaimed()
      const hasLeft = phase === 'preparing' && identity !== internals.session.current()
      if (hasLeft || (!claimed && phase !== 'answered')) abort()
    },
  }
}
