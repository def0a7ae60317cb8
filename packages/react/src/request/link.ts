const LINK = /<([^<>]*)>((?:"(?:\\.|[^"\\])*"|[^",])*)/g
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*("(?:\\.|[^"\\])*"|[^;]*)/g

/** The URL of a response's `Link` with `rel="next"` (RFC 8288), resolved against `base`. */
export function nextLink(response: Response, base: string | undefined): string | undefined {
  for (const [, url = '', text = ''] of response.headers.get('link')?.matchAll(LINK) ?? []) {
    const parameters = [...text.matchAll(PARAMETER)]
    const value = (wanted: string): string | undefined =>
      parameters.find(([, name]) => name?.toLowerCase() === wanted)?.[2]?.replaceAll('"', '')
    // With an `anchor`, it is a link from that resource, which may be another (§3.2).
    const anchor = value('anchor')
    const isOwn = !anchor || resolve(anchor, base) === base
    if (isOwn && /(^|\s)next(\s|$)/i.test(value('rel') ?? '')) return resolve(url, base)
  }
  return undefined
}

function resolve(url: string, base: string | undefined): string {
  try {
    return new URL(url, base).href
  } catch {
    // Asking for it as it is gives the error, and only to those who want the next page.
    return url
  }
}
