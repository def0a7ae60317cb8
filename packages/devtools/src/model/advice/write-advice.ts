import type { EntrySummary, Target } from '@fetch-cache/core'
import { splitUrl } from '../../words/format.js'
import { toPattern } from '../routes/route-names.js'
import type { Advice } from './advice.js'
import { quote, ruleFor } from './tips.js'

const NAMED_WRITES = 3

const segmentsOf = (url: string): string[] => url.replace(/\?.*/s, '').split('/')

function shown(url: string): string {
  const { host, path } = splitUrl(url.replace(/\?.*/s, ''))
  return host + path
}

/** The entry's route, with each value that the write's URL also holds by its name, and `*` for others. */
function targetOf(write: Target, entry: Target, routeOf: (url: string) => string): string {
  const [values, names] = [segmentsOf(write.url), segmentsOf(routeOf(write.url))]
  const own = segmentsOf(entry.url)
  const segments = segmentsOf(routeOf(entry.url)).map((segment, index) => {
    if (segment === own[index]) return segment
    return names.find((name, at) => name !== values[at] && values[at] === own[index]) ?? '*'
  })
  return toPattern(segments.join('/'))
}

/** Writes that came close together cannot be told apart, so each is named, with a rule of its own. */
export function adviseOnWrite(
  writes: readonly Target[],
  entry: EntrySummary,
  routeOf: (url: string) => string,
): Advice & { key: string } {
  const byRoute = new Map(writes.map((write) => [`${write.method} ${routeOf(write.url)}`, write]))
  const named = [...byRoute.values()].slice(-NAMED_WRITES)
  const rules = named.map((write) =>
    ruleFor(routeOf(write.url), `invalidates: [${quote(targetOf(write, entry, routeOf))}]`),
  )
  const rule = [...new Set(rules)].join(',\n')
  const causes = named.map(({ method, url }) => `${method} ${shown(url)}`).join(' or ')
  return {
    key: rule,
    title: `${causes} probably changed ${shown(entry.url)}`,
    text: 'The server now answers differently, but the write did not invalidate the stored copy, so the app goes on showing the old data.',
    rule,
    entries: [entry],
  }
}
