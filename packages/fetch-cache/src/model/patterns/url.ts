import { globMatches, toGlob } from './glob.js'

export type UrlParts = [origin: string, path: string, query: string]

/** The origin, path and query of a normalised URL, at a fraction of the cost of parsing it. */
export function splitUrl(url: string): UrlParts {
  const [, origin = '', path = '', query = ''] = /^([^/]*\/\/[^/]*)?([^?]*)(.*)/s.exec(url) ?? []
  return [origin, path, query]
}

/** Undoes percent-encoding. A text that is not valid as such stays as it is. */
export function decodePart(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

export function isIgnored(name: string, ignoreParams: readonly string[] | undefined): boolean {
  return !!ignoreParams?.some((ignored) => globMatches(toGlob(ignored), name))
}

/** A URL without some query parameters. The others keep their order and spelling. */
export function withoutParams(url: string, ignoreParams: readonly string[] | undefined): string {
  if (!ignoreParams) return url
  const [origin, path, query] = splitUrl(url)
  const kept = query
    .slice(1)
    .split('&')
    .filter((pair) => !isIgnored(decodePart(pair.split('=')[0] ?? ''), ignoreParams))
    .join('&')
  return origin + path + (kept && `?${kept}`)
}
