import { BOOLEAN, checkOptions } from '../base/validation.js'
import { EVERYTHING, type Action } from '../model/change.js'
import { describePattern, failSafe, parsePattern } from '../model/patterns/parse.js'
import type { FetchCache } from '../model/public/fetch-cache.js'
import type { Pattern } from '../model/public/pattern.js'
import type { Context } from '../request/context.js'
import { checkScope } from './settings.js'

/** The methods by which an app outdates what is stored. */
export function createChanges({
  settings,
  events,
  tiers,
  unshareable,
}: Pick<Context, 'settings' | 'events' | 'tiers' | 'unshareable'>): Pick<
  FetchCache,
  'invalidate' | 'evict' | 'clear' | 'setScope'
> {
  function change(
    pattern: Pattern,
    action: Action,
    cause: 'invalidate' | 'evict',
  ): Promise<number> {
    const selectors = failSafe(parsePattern(pattern, settings.base()), (error) =>
      events.report('callback', error),
    )
    unshareable.clear()
    return tiers.changeAndCount({ action, selectors, cause, pattern: describePattern(pattern) })
  }

  return {
    async invalidate(pattern, options = {}) {
      checkOptions('options', options, { soft: BOOLEAN })
      return change(pattern, options.soft ? 'expire' : 'invalidate', 'invalidate')
    },
    evict: async (pattern) => change(pattern, 'delete', 'evict'),
    async clear() {
      unshareable.clear()
      await tiers.changeAndCount({ action: 'delete', cause: 'clear', ...EVERYTHING })
    },
    async setScope(next, options = {}) {
      checkScope(next, settings.shared)
      checkOptions('options', options, { keep: BOOLEAN })
      if (next !== undefined) await tiers.switchScope(next, !!options.keep)
    },
  }
}
