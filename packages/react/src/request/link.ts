const LINK = /<([^<>]*)>((?:"(?:\\.|[^"\\])*"|[^",])*)/g
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*("(?:\\.|[^"\\])*"|[^;]*)/g

/** The URL of a response's `Link` with `rel="next"` (RFC 8288), resolved against `base`. */
export function nextLink(response: Response, base: string | undefined): string | undefined {
  for (const [, url = '', parameters = ''] of response.headers.get('link')?.matchAll(LINK) ?? []) {
    const rel = [...parameters.matchAll(PARAMETER)].find(([, name = '']) => /^rel$/i.test(name))
    if (!/(^|["\s])next(["\s]|$)/i.test(rel?.[2] ?? '')) continue
    try {
      return new URL(url, base).href
    } catch {
      // Asking for it as it is gives the error, and only to those who want the next page.
      return url
    }
  }
  return undefined
}
