import type { EntrySummary } from '@fetch-cache/core'
import { quote, ruleFor, type Tip } from './tips.js'

export interface ChangingParameter {
  name: string
  /** The URL without its query. */
  base: string
  entries: EntrySummary[]
}

const MIN_VALUES = 3
const BUSTER_NAME = /^(_+|_?(cb|cache_?bust(er)?|bust|no_?cache|rand(om)?|rnd|nonce))$/i
const CLOCK_SLACK_MS = 60_000

/** A page number or an id changes too, so only the time of the request and random values count. */
function isNoise(name: string, value: string, storedAt: number): boolean {
  if (BUSTER_NAME.test(name) || /^0\.\d{10,}$/.test(value)) return true
  if (!/^\d{4}/.test(value)) return false
  const times = /^[\d.]+$/.test(value)
    ? [Number(value), Number(value) * 1000]
    : [Date.parse(value.replaceAll(/%3A/gi, ':'))]
  return times.some((time) => Math.abs(time - storedAt) < CLOCK_SLACK_MS)
}

/** Parameters that give one resource a new URL each time, so that no copy was ever used. */
export function findChangingParameters(entries: readonly EntrySummary[]): ChangingParameter[] {
  const groups = new Map<string, ChangingParameter & { values: Set<string> }>()
  for (const entry of entries) {
    const start = entry.url.indexOf('?')
    if (start < 0) continue
    const base = entry.url.slice(0, start)
    for (const pair of entry.url.slice(start + 1).split('&')) {
      const [name = '', value = name] = pair.split('=')
      if (!isNoise(name, value, entry.storedAt)) continue
      const label = pair.includes('=') ? name : ''
      const key = `${base} ${label}`
      const group = groups.get(key) ?? { name: label, base, entries: [], values: new Set() }
      group.entries.push(entry)
      group.values.add(value)
      groups.set(key, group)
    }
  }
  return [...groups.values()].filter(
    (group) => group.values.size >= MIN_VALUES && group.entries.every(({ hits }) => hits === 0),
  )
}

export function tipOnParameter({ name }: ChangingParameter, route: string): Tip {
  return {
    title: `${name ? `The parameter “${name}”` : 'The query'} changes with each request`,
    text: 'Each URL is new, so no stored copy is ever used. Drop it, or leave it out of the key.',
    rule: ruleFor(
      route,
      name ? `ignoreParams: [${quote(name)}]` : `key: ({ url }) => url.replace(/[?&][^=&]*$/, '')`,
    ),
  }
}
