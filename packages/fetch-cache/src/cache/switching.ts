import type { Context } from '../request/context.js'
import type { Selector } from '../model/patterns/selector.js'
import { UNKNOWN_OWNER } from '../consistency/session.js'

/** Tells the other tabs who the user is now, and deletes what the selectors name. */
function claim({ scope, tiers }: Context, selectors: Selector[], keep: boolean): Promise<unknown> {
  const { owner } = scope.current()
  scope.unclaimed = false
  return tiers.change({ action: 'delete', cause: 'scope', selectors, pattern: '*', owner, keep })
}

/** For the scope that a cache was created in. It waits for the first request, as storage does. */
export function claimScope(context: Context): void {
  if (!context.scope.current().ended) void claim(context, [], true)
}

export async function switchScope(
  context: Context,
  next: string | null,
  keep: boolean,
): Promise<void> {
  const { scope, tiers } = context
  const previous = scope.current()
  const announce = scope.switchTo(next)
  if (scope.displaced) tiers.dropMemory()
  else tiers.abandonFlights()
  scope.displaced = false
  // Between a sign-in and `setScope`, the user's responses may have been stored as signed out.
  const signsOut = next === null && (!!previous.scope || previous.ended)
  const others = signsOut ? {} : { exceptOwner: scope.current().owner }
  // What was read before anyone knew the user is not kept for the next one.
  const deleting = claim(context, [keep ? { owner: UNKNOWN_OWNER } : others], keep)
  announce()
  await deleting
}
