import type { Init } from '../model/public/options.js'
import type { QueuedWrite } from '../model/public/outbox.js'
import type { Answer } from './answer.js'

/** How a write ended. */
export interface Outcome {
  type: 'delivered' | 'failed' | 'discarded'
  owner: string
  write: QueuedWrite
  answer?: Answer
  caching?: Init['caching']
}

/** What the outboxes of one name tell each other. The database alone says what is to be sent. */
export type Message =
  | Outcome
  /** The database has changed. */
  | { type: 'change' }
  /** A `ping` asks whether any tab still stands by a claim, and that tab answers with a `pong`. */
  | { type: 'ping' | 'pong'; claim: string }
  /** A tab slept through the outcome of a write that it added, and asks to hear it again. */
  | { type: 'missed'; id: string }
