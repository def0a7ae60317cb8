import { isObject, refuse } from '../base/validation.js'
import { parsePattern } from '../model/patterns/parse.js'
import { matches } from '../model/patterns/selector.js'
import type { Attachment } from '../model/public/attachments.js'
import type { FetchCache } from '../model/public/fetch-cache.js'
import type { Context } from '../request/context.js'
import { countRequest } from '../request/stats.js'

type AdapterMethods = Pick<
  FetchCache,
  'matcher' | 'outdatedAt' | 'reportHit' | 'reportError' | 'attach' | 'attachments'
>

/** The methods that adapters and tools need, and that an app seldom does. */
export function createAdapterMethods(
  context: Pick<Context, 'settings' | 'events' | 'tiers' | 'stats' | 'mode'>,
): AdapterMethods {
  const { settings, events, tiers } = context
  let attachments: readonly Attachment[] = []

  function setAttachments(next: Attachment[]): void {
    attachments = next
    events.emit({ type: 'control', action: 'attach', mode: context.mode })
  }

  return {
    matcher(pattern) {
      const selectors = parsePattern(pattern, settings.base())
      return (target) => matches(selectors, target)
    },
    outdatedAt: tiers.outdatedAt,
    reportHit({ notStored: _notStored, ...given }) {
      const info = {
        ...given,
        outcome: 'hit',
        reason: 'fresh',
        source: 'memory',
        collapsed: false,
      } as const
      const entry = info.id === undefined ? undefined : tiers.useById(info.id)
      context.stats = countRequest(context.stats, info, entry?.bytes ?? 0)
      const status = entry?.status ?? 200
      events.emit({ ...info, type: 'request', status, durationMs: 0, background: false })
    },
    reportError: (error) => events.report('callback', error),
    attach(attachment) {
      if (!isObject(attachment)) refuse('attachment', 'an object', attachment)
      setAttachments([...attachments, attachment])
      return () => {
        if (attachments.includes(attachment))
          setAttachments(attachments.filter((other) => other !== attachment))
      }
    },
    attachments: () => attachments,
  }
}
