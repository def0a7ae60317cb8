import type { Events } from './events.js'

/** Who is signed in. Each switch makes a new object, so a request can tell that it missed one. */
export interface Identity {
  scope: string | null | undefined
  /** The scope as entries record it: `?` not known, `-` signed out, or the name in quotes. */
  owner: string
  /** Another tab ended the scope, so nobody knows whose responses arrive now. */
  ended: boolean
}

export const UNKNOWN_OWNER = '?'

export interface Scope {
  /**
   * Another tab has a different user now. Tabs share cookies, so what arrives here may be that
   * user's, and is kept in memory only.
   */
  displaced: boolean
  /** The cache was created in a scope, and has not told the other tabs yet. */
  unclaimed: boolean
  current(): Identity
  /** Whether a signed-in user has left. Their requests' URLs are not for the next user's eyes. */
  hasLeft(identity: Identity): boolean
  /** Switches, and returns the function that tells subscribers. */
  switchTo(scope: string | null): () => void
  /** Ends the current scope if it is a named one. @returns whether it was */
  end(): boolean
}

function identityOf(scope: string | null | undefined, ended = false): Identity {
  const unnamed = ended ? '!' : scope === null ? '-' : UNKNOWN_OWNER
  return { scope, owner: typeof scope === 'string' ? JSON.stringify(scope) : unnamed, ended }
}

export function createScope(initial: string | null | undefined, events: Events): Scope {
  let current = identityOf(initial)

  function become(next: Identity): () => void {
    const previous = current.scope
    current = next
    events.forget()
    return () => events.emit({ type: 'scope', scope: next.scope, previous, remote: next.ended })
  }

  return {
    displaced: false,
    unclaimed: initial !== undefined,
    current: () => current,
    hasLeft: ({ scope }) => !!scope && scope !== current.scope,
    switchTo: (scope) => become(identityOf(scope)),
    end() {
      const named = typeof current.scope === 'string'
      if (named) become(identityOf(undefined, true))()
      return named
    },
  }
}
