import type { Context } from '../context.js'
import { describePattern, failSafe, parsePattern } from '../patterns/parse.js'
import { checkScope } from '../settings.js'
import { EVERYTHING, type Action } from '../storage/change.js'
import type { FetchCache } from '../types/fetch-cache.js'
import type { Pattern } from '../types/pattern.js'
import { BOOLEAN, checkOptions } from '../validation.js'

/** The methods by which an app outdates what is stored. */
export function createChanges(
  context: Context,
): Pick<FetchCache, 'invalidate' | 'evict' | 'clear' | 'setScope'> {
  const { settings, events, scope, tiers } = context

  function change(
    pattern: Pattern,
    action: Action,
    cause: 'invalidate' | 'evict',
  ): Promise<number> {
    const selectors = failSafe(parsePattern(pattern, settings.base()), (error) =>
      events.report('callback', error),
    )
    return tiers.change({ action, selectors, cause, pattern: describePattern(pattern) })
  }

  return {
    async invalidate(pattern, options = {}) {
      checkOptions('options', options, { soft: BOOLEAN })
      return change(pattern, options.soft ? 'expire' : 'invalidate', 'invalidate')
    },
    evict: async (pattern) => change(pattern, 'delete', 'evict'),
    async clear() {
      await tiers.change({ action: 'delete', cause: 'clear', ...EVERYTHING })
    },
    async setScope(next, options = {}) {
      checkScope(next, settings.shared)
      checkOptions('options', options, { keep: BOOLEAN })
      const previous = scope.current()
      if (next === undefined || next === previous.scope) return
      const announce = scope.switchTo(next)
      const { owner } = scope.current()
      tiers.abandonFlights()
      // A tab that stayed signed out meanwhile has sent the user's cookies too, so a sign-out
      // does not spare what was stored as signed out.
      const signsOut = next === null && (!!previous.scope || previous.ended)
      const selectors = [signsOut ? {} : { exceptOwner: owner }]
      const deleting =
        options.keep ||
        tiers.change({ action: 'delete', cause: 'scope', selectors, pattern: '*', owner })
      announce()
      await deleting
    },
  }
}
