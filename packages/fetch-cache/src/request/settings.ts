import type { FetchCacheOptions, Limits } from '../model/public/options.js'
import type { Store } from '../model/store.js'
import type { ParsedRule } from './parse/caching.js'

/** A cache's options, checked and with their defaults. */
export interface Settings extends Pick<FetchCacheOptions, 'prepare' | 'fetch' | 'scope'> {
  name: string
  version: string
  shared: boolean
  /** The platform adds cookies of its own to requests, as a browser does. */
  hasCookieJar: boolean
  limits: Limits
  store: Store | undefined
  rules: ParsedRule[]
  credentialHeaders: string[]
  /** What a relative URL resolves against now. A page's own URL changes as it navigates. */
  base(): string | undefined
  now(): number
}
