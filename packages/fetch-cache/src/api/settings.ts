import { onClient } from '../base/platform.js'
import {
  AMOUNT,
  ANY,
  BOOLEAN,
  check,
  checkOptions,
  either,
  FUNCTION,
  isListOf,
  isObject,
  oneOf,
  refuse,
  STRING,
  TEXT,
  type Check,
} from '../base/validation.js'
import { isFieldName } from '../model/entry.js'
import type { FetchCacheOptions, Limits } from '../model/public/options.js'
import { parseRule } from '../request/parse/caching.js'
import type { Settings } from '../request/settings.js'
import { dexieStore } from '../stores/indexeddb/store.js'

const MB = 1024 * 1024
const LIMITS: Limits = {
  memoryBytes: 16 * MB,
  storeBytes: 50 * MB,
  entries: 10_000,
  bodyBytes: 5 * MB,
}

const OPTIONS: Record<keyof FetchCacheOptions, Check> = {
  name: TEXT,
  baseUrl: TEXT,
  prepare: FUNCTION,
  fetch: FUNCTION,
  store: [
    (value) => value === null || (isObject(value) && FUNCTION[0](value.connect)),
    'a Store or null',
  ],
  rules: [Array.isArray, 'an array'],
  scope: ANY,
  credentialHeaders: [(value) => isListOf(value, isFieldName), 'an array of header names'],
  version: STRING,
  shared: BOOLEAN,
  limits: ANY,
  now: FUNCTION,
}

export type { Settings }

function pageUrl(): string | undefined {
  return globalThis.document?.baseURI ?? globalThis.location?.href
}

function hasIndexedDb(): boolean {
  // `in` does not run the getter, which throws in a sandboxed frame.
  return 'indexedDB' in globalThis
}

export function checkScope(scope: unknown, shared: boolean): void {
  if (scope === undefined) return
  check('scope', scope, either(TEXT, [oneOf(null)[0], 'null']))
  if (shared)
    refuse('scope', 'left out of a shared cache (for one user, pass shared: false)', scope)
}

export function readSettings(options: FetchCacheOptions): Settings {
  checkOptions('options', options, OPTIONS)
  const { shared = !onClient(), limits = {}, baseUrl, store } = options
  checkScope(options.scope, shared)
  checkOptions(
    'limits',
    limits,
    Object.fromEntries(Object.keys(LIMITS).map((name) => [name, AMOUNT])),
  )
  let fixedBase: string | undefined
  try {
    fixedBase = baseUrl && new URL(baseUrl, pageUrl()).href
  } catch {
    refuse('options.baseUrl', 'a URL, and an absolute one outside a page', baseUrl)
  }
  const base = (): string | undefined => fixedBase ?? pageUrl()
  const given = Object.entries(limits).filter(([, value]) => value !== undefined)
  const extraHeaders = (options.credentialHeaders ?? []).map((name) => name.toLowerCase())
  return {
    ...options,
    name: options.name ?? 'default',
    version: options.version ?? '',
    shared,
    hasCookieJar: onClient(),
    limits: Object.freeze({ ...LIMITS, ...Object.fromEntries(given) }),
    store: store === undefined && hasIndexedDb() ? dexieStore() : (store ?? undefined),
    rules: (options.rules ?? []).map((rule, index) => parseRule(rule, `rules[${index}]`, base())),
    credentialHeaders: [
      ...new Set(['authorization', 'cookie', 'x-api-key', ...extraHeaders]),
    ].sort(),
    base,
    now: options.now ?? ((): number => Date.now()),
  }
}
