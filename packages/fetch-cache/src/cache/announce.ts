import type { Events } from '../consistency/events.js'
import { matches } from '../model/patterns/selector.js'
import type { Target } from '../model/public/pattern.js'
import type { ChangeRequest } from '../model/change.js'
import type { Touched } from '../model/store.js'

/** Tells subscribers of a change. */
export function announce(
  events: Events,
  change: ChangeRequest,
  touched: Touched[],
  remote: boolean,
): void {
  const { cause, action, pattern, mutation } = change
  const selectors = change.selectors.filter(({ unknown }) => !unknown)
  const partial = selectors.length < change.selectors.length
  const urls = new Set(partial ? touched.map(({ url }) => url) : [])
  const common = {
    pattern,
    entries: touched.map(({ id, url, method, tags }) => ({ id, url, method, tags: [...tags] })),
    matches: (target: Target): boolean => urls.has(target.url) || matches(selectors, target),
    partial,
    remote,
  }
  if (cause === 'clear') events.forget()
  if (cause === 'invalidate' || cause === 'mutation' || cause === 'catch-up') {
    events.emit({ type: 'invalidate', cause, mutation, soft: action === 'expire', ...common })
  } else if (cause !== 'replace') {
    events.emit({ type: 'evict', cause, ...common })
  }
}

/** Tells subscribers which entries made room. */
export function announceTrim(events: Events, trimmed: Touched[], remote: boolean): void {
  if (!trimmed.length) return
  const selectors = trimmed.map(({ id }) => ({ id }))
  announce(events, { action: 'delete', cause: 'limit', pattern: '', selectors }, trimmed, remote)
}
