import { later } from '../base/scheduler.js'

/** How long a tab that knows of no holder waits for one to answer. */
const VACANT_MS = 300
/** How long a holder may take to answer, before it counts as frozen or gone. */
const SILENCE_MS = 3000
const ASK_EVERY_MS = 1000

/**
 * - `ask`: does anyone hold the connection? If nobody says so, the sender will.
 * - `hold`: the sender does
 * - `leave`: the sender did, and has stopped
 */
export interface Ballot {
  type: 'ask' | 'hold' | 'leave'
  /** When the sender joined. Where two tabs want the connection, the earlier one gets it. */
  rank: number
}

export interface Election {
  receive(ballot: Ballot): void
  leave(): void
}

/**
 * Chooses the one tab that holds the connection. It needs no Web Lock, which plain http lacks and a
 * frozen tab keeps. The holder shows life by answering, since a hidden tab's timers run late.
 * A holder that was merely slow overlaps with its successor until they hear each other.
 *
 * @param hold starts this tab's work as the holder, and returns the function that stops it
 */
export function elect(post: (ballot: Ballot) => void, hold: () => () => void): Election {
  const rank = Date.now() + Math.random()
  let release: (() => void) | undefined
  let cancel: (() => void) | undefined
  let asking = false

  const say = (type: Ballot['type']): void => post({ type, rank })

  function standDown(): void {
    cancel?.()
    release?.()
    release = undefined
    asking = false
  }

  function ask(patienceMs: number): void {
    standDown()
    asking = true
    say('ask')
    cancel = later(patienceMs, () => {
      release = hold()
      proclaim()
    })
  }

  /** Without this, a holder that slept through its replacement might never hear of the other. */
  function proclaim(): void {
    say('hold')
    cancel = later(SILENCE_MS, proclaim)
  }

  ask(VACANT_MS)
  return {
    receive(other) {
      const isEarlier = other.rank < rank
      if (other.type === 'leave') {
        if (!release) ask(VACANT_MS)
      } else if (release && !(isEarlier && other.type === 'hold')) say('hold')
      else if (isEarlier || other.type === 'hold') {
        standDown()
        // At random, so that one tab's question serves them all.
        cancel = later(ASK_EVERY_MS * (1 + Math.random()), () => ask(SILENCE_MS))
      } else if (asking) say('ask')
    },
    leave() {
      if (release) say('leave')
      standDown()
    },
  }
}
