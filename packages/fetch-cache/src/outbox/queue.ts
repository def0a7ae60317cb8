import type { Identity, Internals } from '../api/internals.js'
import { openChannel } from '../base/channel.js'
import { onPageSleep } from '../base/page-sleep.js'
import { repeat } from '../base/scheduler.js'
import type { FetchCache } from '../model/public/fetch-cache.js'
import { toResponse } from './answer.js'
import { openDatabase, type Database } from './database.js'
import type { Message, Outcome } from './messages.js'
import { createOutcomes, type Outcomes } from './outcomes.js'
import { stepOf } from './records.js'
import { createSender } from './sender.js'

/** A tab can crash between changing the database and saying so. This is how often others look. */
const REVIEW_MS = 5000

/** This tab's part in the queue that all tabs share. */
export interface Queue {
  /** Names this tab to the others. */
  tab: string
  database: Database
  outcomes: Outcomes
  /** Tells all tabs that the database has changed. */
  changed(): void
  /** Tells all tabs how a write ended, and removes it unless it failed. */
  finish(outcome: Outcome): Promise<void>
  close(): Promise<void>
}

export function joinQueue(cache: FetchCache, internals: Internals, tab: string): Queue {
  const { settings, session } = internals
  const name = `fetch-cache-outbox:${settings.name}`
  const database = openDatabase(name)
  const outcomes = createOutcomes(internals)
  const { post, close: closeChannel } = openChannel(name, receive)
  const sender = createSender({
    internals,
    database,
    outcomes,
    tab,
    maySend,
    isBrowsersUser,
    post,
    changed,
    finish,
    onError,
  })
  const listening = new AbortController()
  let closed = false
  let asleep = false
  let failing = false
  let reviewed = ''
  let recorded: Identity | undefined

  const isOffline = (): boolean => cache.state().mode === 'offline'

  function maySend(): boolean {
    // Tabs share cookies, so while another tab has another user, a write could go out as theirs.
    const isDoubtful = session.current().ended || session.isDisplaced()
    return !(closed || asleep || isDoubtful || isOffline() || internals.isClosed())
  }

  /** A cache without a store hears nothing of other tabs' users, so the outboxes keep track. */
  async function isBrowsersUser(): Promise<boolean> {
    const identity = session.current()
    if (cache.state().persistent || identity.scope === undefined) return true
    if (recorded !== identity) await database.setUser(identity.owner)
    recorded = identity
    return ((await database.user()) ?? identity.owner) === identity.owner
  }

  function onError(error: unknown): void {
    if (!failing && !closed) internals.report('outbox', error)
    failing = true
  }

  function changed(): void {
    post({ type: 'change' })
    outcomes.emitChange()
    sender.wake()
  }

  async function finish(outcome: Outcome, response?: Response): Promise<void> {
    // The message goes first. After a crash in between, a write that is gone would have no outcome.
    post(outcome)
    const removing =
      outcome.type === 'failed' ? Promise.resolve() : database.remove(outcome.write.id)

    await outcomes.announce(outcome, removing, { response })
    await removing
    changed()
  }

  /** Brings this tab's cache up to date with a write that another tab sent. */
  async function catchUp({ write, answer, caching }: Outcome): Promise<void> {
    if (cache.state().persistent) await internals.catchUp()
    else if (answer) {
      await internals.invalidateAfter(
        write.url,
        { method: write.method, caching },
        toResponse(answer),
      )
    }
  }

  function receive(message: Message): void {
    switch (message.type) {
      case 'change':
        outcomes.emitChange()
        return sender.wakeSoon()
      case 'ping': {
        const { claim } = message
        const standsBy = claim === tab ? isOffline() : sender.isSending(claim)
        if (standsBy && !asleep) post({ type: 'pong', claim })
        return
      }
      case 'pong':
        return sender.onPong(message.claim)
      case 'missed': {
        const outcome = outcomes.recall(message.id)
        return outcome && post(outcome)
      }
      case 'discarded':
      case 'delivered':
      case 'failed':
        void outcomes.announce(message, catchUp(message))
    }
  }

  async function review(): Promise<void> {
    const { owner } = session.current()
    const writes = await database.list(owner)
    failing = false
    for (const id of outcomes.review(owner, writes)) post({ type: 'missed', id })
    const steps = writes.map(stepOf).join()
    if (steps !== reviewed) outcomes.emitChange()
    reviewed = steps
    sender.wake()
  }

  function onUser(): void {
    isBrowsersUser().catch(onError)
    sender.wake('back-off')
  }

  const unsubscribe = cache.subscribe((event) => {
    if (event.type === 'control' && event.action === 'set-mode') sender.wake('back-off')
    if (event.type !== 'scope') return
    onUser()
    outcomes.emitChange()
  })
  const stopReviews = repeat(REVIEW_MS, () => review().catch(onError))
  globalThis.addEventListener?.('online', () => sender.wake('all'), { signal: listening.signal })
  onPageSleep((isAsleep) => {
    asleep = isAsleep
    if (!asleep) sender.wake()
  }, listening.signal)
  onUser()
  // A cache starts to listen to other tabs at its first request, which could be one of our writes.
  void internals.catchUp()

  return {
    tab,
    database,
    outcomes,
    changed,
    finish,
    async close() {
      closed = true
      unsubscribe()
      stopReviews()
      listening.abort()
      await sender.stop()
      closeChannel()
      database.close()
    },
  }
}
