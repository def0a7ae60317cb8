import type { EntrySummary, FetchCache } from '@fetch-cache/core'
import { splitUrl } from '../../words/format.js'
import { findChangingParameters } from './changing-parameters.js'

export interface Tip {
  title: string
  text: string
  /** A header or option to copy. */
  fix: string
}

export interface Advice extends Tip {
  entries: EntrySummary[]
}

const NO_HEADERS: Tip = {
  title: 'The server sends no cache headers',
  text: 'Without a lifetime a response is stale on arrival, so the default strategy asks the server every time. Send this header, or set defaultTtlMs in a rule.',
  fix: 'Cache-Control: max-age=60',
}

const HIDDEN_ETAG: Tip = {
  title: 'No ETag is visible through CORS',
  text: 'Script sees a cross-origin ETag only if the server exposes it. The browser can still revalidate with a hidden one, but the app cannot read it, as for If-Match.',
  fix: 'Access-Control-Expose-Headers: ETag',
}

const HIDDEN_LINK: Tip = {
  title: 'No Link header is visible through CORS',
  text: 'These URLs are pages of a list. If the server names the next page in Link, useInfiniteCachedQuery cannot follow it until the header is exposed.',
  fix: 'Access-Control-Expose-Headers: Link',
}

/** Headers are read from a few entries of each origin, since each read loads a body. */
const SAMPLES = 3
const MAX_ORIGINS = 10

const isPage = ({ url }: EntrySummary): boolean =>
  /[?&]_?(page|per_page|cursor|offset|after)=/i.test(url)

function hides(headers: Headers, name: string): boolean {
  const exposed = headers.get('access-control-expose-headers') ?? ''
  return !headers.has(name) && !exposed.toLowerCase().includes(name)
}

/** What one entry shows on its own. */
export function tipsFor(entry: EntrySummary, headers: Headers): Tip[] {
  const tips = entry.expiresBy === 'none' && !headers.has('cache-control') ? [NO_HEADERS] : []
  if (entry.crossOrigin && hides(headers, 'etag')) tips.push(HIDDEN_ETAG)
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

function withoutParameter(address: string, name: string): string {
  const url = new URL(address)
  const pairs = url.search.slice(1).split('&')
  url.search = pairs.filter((pair) => pair.includes('=') && !pair.startsWith(`${name}=`)).join('&')
  return splitUrl(address).host ? url.href : url.pathname + url.search
}

export async function findAdvice(
  cache: FetchCache,
  entries: readonly EntrySummary[],
): Promise<Advice[]> {
  const changing = findChangingParameters(entries).map(({ name, base, entries }) => {
    const { host, path } = splitUrl(base)
    return {
      title: `A changing query parameter defeats the cache for ${host}${path}`,
      text: `${name ? `“${name}”` : 'The query'} is different in each request, so no stored copy is ever used. Drop it, or leave it out of the key.`,
      fix: `caching: { key: ${JSON.stringify(withoutParameter(entries[0]?.url ?? base, name))} }`,
      entries,
    }
  })
  const lifeless = entries.filter(({ expiresBy }) => expiresBy === 'none')
  const crossOrigin = entries.filter((entry) => entry.crossOrigin)
  const confirmed = await Promise.all([
    confirm(cache, NO_HEADERS, lifeless),
    confirm(cache, HIDDEN_ETAG, crossOrigin),
    confirm(cache, HIDDEN_LINK, crossOrigin.filter(isPage)),
  ])
  return [...changing.slice(0, 10), ...confirmed].filter((advice) => advice.entries.length > 0)
}
