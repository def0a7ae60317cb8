import type { RequestEvent } from '@fetch-cache/core'
import type { Activity, Outdating } from '../model/activity.js'
import { countEntries, formatCount, messageOf, splitUrl } from './format.js'
import { explainReason } from './reasons.js'

export interface Description {
  /** One word: an outcome, or the kind of event. */
  label: string
  /** What it concerns, if that is not a URL. */
  subject?: string
  why: string
}

const MODES = {
  normal: 'The cache works normally again',
  disabled: 'The cache was disabled',
  offline: 'The network is simulated as offline',
}

const CAUSES: Record<string, string> = {
  invalidate: 'invalidate() was called',
  mutation: 'A mutation changed it',
  'catch-up': 'This tab may have missed changes',
  live: 'The server announced a change',
  evict: 'evict() was called',
  clear: 'The cache was cleared',
  scope: 'The signed-in user changed',
  limit: 'The cache reached a limit and made room',
  superseded: 'The server’s new response cannot be stored',
}

const ERROR_SOURCES: Record<string, string> = {
  storage: 'Storage',
  callback: 'The app’s callback',
  outbox: 'The outbox',
  live: 'The live stream',
}

const elsewhere = (remote: boolean): string => (remote ? ' in another tab' : '')

function describeRequest(event: RequestEvent): Description {
  const { status, reason, notStored, outcome } = event
  const failed = status === undefined
  const aborted = failed && (event.error as Error | undefined)?.name === 'AbortError'
  const sentences = [
    failed && messageOf(event.error).replace(/\.$/, ''),
    notStored &&
      notStored !== reason &&
      `Not stored: ${explainReason(notStored).replace(/^./, (first) => first.toLowerCase())}`,
    event.background ? 'A background refresh, which no caller waited for' : explainReason(reason),
    outcome === 'revalidated' && 'The server confirmed it with a 304',
    event.intercepted && 'An override applied',
    event.collapsed && 'It shared another call’s request',
  ]
  const label = aborted ? 'aborted' : failed ? 'failed' : event.background ? 'refresh' : outcome
  return { label, why: `${sentences.filter(Boolean).join('. ')}.` }
}

/** An entry's id means nothing to a reader, so its URL stands for it. */
function outdated({ pattern, entries: [first], count }: Outdating): string {
  if (!first || pattern) return [...new Set(pattern.split(', '))].join(', ')
  const { host, path } = splitUrl(first.url)
  return `${host}${path}${count > 1 ? ` and ${formatCount(count - 1)} more` : ''}`
}

function describeOutdating(event: Outdating): Description {
  let cause = CAUSES[event.cause] ?? event.cause
  if (event.type === 'invalidate' && event.mutation) {
    const { method, url, status } = event.mutation
    const { host, path } = splitUrl(url)
    cause = `${method} ${host}${path} ${status ? `answered ${status}` : 'got no answer'}`
  }
  if (event.type === 'invalidate' && event.stream) cause += ` on ${splitUrl(event.stream).path}`
  const [label, done] =
    event.type === 'evict'
      ? ['evict', 'Evicted']
      : event.soft
        ? ['expire', 'Expired']
        : ['invalidate', 'Invalidated']
  const all = event.cause === 'clear' || event.cause === 'catch-up'
  const effect = all ? '' : ` ${done} ${countEntries(event.count)}.`
  return { label, subject: outdated(event), why: `${cause}${elsewhere(event.remote)}.${effect}` }
}

export function describeActivity(row: Activity): Description {
  switch (row.type) {
    case 'request':
      return describeRequest(row)
    case 'invalidate':
    case 'evict':
      return describeOutdating(row)
    case 'store': {
      const how = row.cause === 'put' ? 'Stored by put()' : 'Stored'
      return { label: 'store', why: `${how}${elsewhere(row.remote)}.` }
    }
    case 'import':
      return {
        label: 'import',
        subject: countEntries(row.ids.size),
        why: `Restored from a snapshot${elsewhere(row.remote)}.`,
      }
    case 'skip':
      return { label: 'not stored', why: `${explainReason(row.reason)}.` }
    case 'scope':
      return row.scope === undefined
        ? {
            label: 'scope',
            subject: 'Ended',
            why: 'Another tab ended this scope. Nothing is cached until setScope().',
          }
        : {
            label: 'scope',
            subject: row.scope ?? 'Signed out',
            why: `The signed-in user changed${elsewhere(row.remote)}.`,
          }
    case 'error':
      return {
        label: 'error',
        subject: ERROR_SOURCES[row.source] ?? row.source,
        why: messageOf(row.error),
      }
    case 'recover':
      return { label: 'recover', subject: 'Storage', why: 'It works again.' }
    case 'control':
      return row.action === 'set-mode'
        ? { label: 'control', subject: `Mode: ${row.mode}`, why: `${MODES[row.mode]}.` }
        : { label: 'control', subject: 'Statistics', why: 'The counts were reset.' }
    default:
      // A newer core may send an event that is not listed here.
      return { label: (row as Activity).type, why: '' }
  }
}
