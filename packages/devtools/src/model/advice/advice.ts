import type { EntrySummary, FetchCache, Target } from '@fetch-cache/core'
import { splitUrl } from '../../words/format.js'
import { findChangingParameters, tipOnParameter } from './changing-parameters.js'
import { HIDDEN_ETAG, HIDDEN_LINK, NO_CACHE, NO_HEADERS, NO_TIME } from './tips.js'
import { lifetimeOption, ruleFor, whyNeverFresh, type Tip } from './tips.js'

export interface Advice extends Tip {
  entries: readonly EntrySummary[]
}

/** Headers are read from a few entries of each origin, since each read loads a body. */
const SAMPLES = 3
const MAX_ORIGINS = 10
/** How many routes one rule may list. */
const MAX_ROUTES = 8

const isPage = ({ url }: EntrySummary): boolean =>
  /[?&]_?(page|per_page|cursor|offset|after)=/i.test(url)

function hides(headers: Headers, name: string): boolean {
  const exposed = headers.get('access-control-expose-headers') ?? ''
  return !headers.has(name) && !exposed.toLowerCase().includes(name)
}

/** What one entry shows on its own. */
export function tipsFor(entry: EntrySummary, headers: Headers): Tip[] {
  const never = whyNeverFresh(entry)
  const tips = never && !(never === NO_HEADERS && headers.has('cache-control')) ? [never] : []
  // Beside the real cause of an entry's misses, a hidden ETag would be taken for one.
  if (entry.crossOrigin && !never && hides(headers, 'etag')) tips.push(HIDDEN_ETAG)
  if (entry.crossOrigin && isPage(entry) && hides(headers, 'link')) tips.push(HIDDEN_LINK)
  return tips
}

/** The entries of those origins whose samples all show `tip`. */
async function confirm(cache: FetchCache, tip: Tip, suspects: EntrySummary[]): Promise<Advice> {
  const byOrigin = new Map<string, EntrySummary[]>()
  for (const entry of suspects) {
    const origin = entry.url.slice(0, entry.url.indexOf('/', 8))
    const group = byOrigin.get(origin)
    if (group) group.push(entry)
    else if (byOrigin.size < MAX_ORIGINS) byOrigin.set(origin, [entry])
  }
  const shows = async (entry: EntrySummary): Promise<boolean> => {
    const response = await cache.inspect(entry.id).catch(() => undefined)
    return !!response && tipsFor(entry, response.headers).includes(tip)
  }
  const confirmed = await Promise.all(
    [...byOrigin.values()].map(async (group) =>
      (await Promise.all(group.slice(0, SAMPLES).map(shows))).every(Boolean) ? group : [],
    ),
  )
  return { ...tip, entries: confirmed.flat() }
}

export async function findAdvice(
  cache: FetchCache,
  entries: readonly EntrySummary[],
  keyOf: (entry: Target) => string,
): Promise<Advice[]> {
  const changing = findChangingParameters(entries).map((parameter) => {
    const { host, path } = splitUrl(parameter.base)
    const { title, text, rule } = tipOnParameter(parameter, parameter.base)
    return {
      title: `A changing query parameter defeats the cache for ${host}${path}`,
      text: `${title}. ${text}`,
      rule,
      entries: parameter.entries,
    }
  })
  const neverFresh = [NO_CACHE, NO_HEADERS, NO_TIME].map(async (tip) => {
    // An entry that has had hits is served by a strategy that takes stale copies.
    const suspects = entries.filter((entry) => !entry.hits && whyNeverFresh(entry) === tip)
    const advice = await confirm(cache, tip, suspects)
    // A wider pattern would also give a lifetime to routes that nobody has looked at.
    const routes = [...new Set(advice.entries.map(keyOf))].map((key) => key.replace(/^\S+ /, ''))
    const rule = routes.length <= MAX_ROUTES ? ruleFor(routes, lifetimeOption(tip)) : undefined
    return { ...advice, rule }
  })
  const crossOrigin = entries.filter((entry) => entry.crossOrigin)
  const confirmed = await Promise.all([
    ...neverFresh,
    confirm(
      cache,
      HIDDEN_ETAG,
      crossOrigin.filter((entry) => !whyNeverFresh(entry)),
    ),
    confirm(cache, HIDDEN_LINK, crossOrigin.filter(isPage)),
  ])
  return [...changing.slice(0, 10), ...confirmed].filter((advice) => advice.entries.length > 0)
}
