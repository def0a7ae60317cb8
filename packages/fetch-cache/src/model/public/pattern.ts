/** What a pattern is matched against. */
export interface Target {
  /** Absolute, without a fragment. */
  url: string
  method: string
  tags: readonly string[]
  /** The entry's id, where there is one. */
  id?: string
}

/** The part of `URLPattern` that the cache uses. */
interface UrlPatternLike {
  readonly pathname: string
  test(url: string): boolean
}

/**
 * Selects entries and requests.
 *
 * - `'/api/todos'`: that path on any origin, with any query
 * - `'/api/todos?page=2'`: that path with at least these parameters
 * - `'https://api.test/todos'`, `'todos'`: the same on one origin
 * - `'/api/todos*'`, `'*'`: `*` is any run of characters
 * - `'/issues/:id/labels'`: a whole segment `:name` is any one segment
 * - a `URL` or `Request`: exactly that URL
 * - a RegExp: the full URL, or its path and query
 * - `{ tag }`, `{ host }`, `{ id }`, a `URLPattern`, a function, or an array of any of these
 */
export type Pattern =
  | string
  | URL
  | Request
  | RegExp
  | UrlPatternLike
  | { tag: string }
  | { host: string }
  | { id: string }
  | ((target: Target) => boolean)
  | readonly Pattern[]
