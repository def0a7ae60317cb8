import type { OverrideFields } from '../model/overrides.js'
import { formatDuration } from './format.js'

/** What an override does, as in "/api/todos* (writes) waits 2.0 s, answers 503". */
export function describeOverride(fields: OverrideFields): string {
  const { pattern, methods, delayMs, fail, status, headers, body } = fields
  const lines = (headers.match(/\S.*/g) ?? []).map((line) =>
    /^[^:]+:\s*$/.test(line) ? `drops ${line.replace(/:.*/, '')}` : `sends ${line}`,
  )
  const effects = [
    Number(delayMs) > 0 && `waits ${formatDuration(Number(delayMs))}`,
    ...(fail
      ? ['fails']
      : [status.trim() && `answers ${status}`, ...lines, body && 'has another body']),
  ]
  return `${pattern}${methods === 'all' ? '' : ` (${methods})`} ${effects.filter(Boolean).join(', ')}`
}
