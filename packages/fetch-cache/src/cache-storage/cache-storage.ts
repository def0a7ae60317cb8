import { createFetchCache } from '../api/fetch-cache.js'
import { internalsOf } from '../api/internals.js'
import type { FetchCache } from '../model/public/fetch-cache.js'
import type { FetchCacheOptions } from '../model/public/options.js'
import { BOOLEAN, check, isObject, refuse } from '../base/validation.js'
import { needArguments, readQueryOptions } from './arguments.js'
import { createCache } from './cache.js'
import { libraryOf } from './library.js'
import { matchFirst } from './reading.js'

/** Either the options of a new cache, or an existing cache. */
export type CacheStorageOptions = {
  /**
   * Behave as edge caches do: `put` obeys `Cache-Control`, and an expired entry is not found.
   * @default false
   */
  expire?: boolean
} & (
  | (FetchCacheOptions & { cache?: undefined })
  | ({
      /** Keeps the entries in this cache, under its limits and its scope. */
      cache: FetchCache
    } & { [Name in keyof FetchCacheOptions]?: never })
)

/** The standard `CacheStorage`, and two properties more. */
export interface FetchCacheStorage extends CacheStorage {
  /** A cache that is always there, as in edge runtimes. It has no name, so `keys` omits it. */
  readonly default: Cache
  /** The cache that holds the entries: for `evict`, `entries`, `close` and the panel. */
  readonly cache: FetchCache
}

/**
 * The standard Cache API, on any store and in any runtime.
 * @throws TypeError if an option is wrong
 */
export function createCacheStorage(options: CacheStorageOptions = {}): FetchCacheStorage {
  check('options', options, [isObject, 'an object'])
  const { expire = false, cache: given, ...rest } = options
  check('options.expire', expire, BOOLEAN)
  const [extra] = Object.entries(rest).filter(([, value]) => value !== undefined)
  if (given !== undefined && extra) {
    refuse(`options.${extra[0]}`, 'left out beside options.cache, which has its own', extra[1])
  }
  const cache = given === undefined ? createFetchCache(rest) : given
  const { context } = internalsOf(cache, 'options.cache')
  const library = libraryOf(context)
  const view = { context, library, expire }

  function nameIn(method: string, values: unknown[]): string {
    needArguments(`caches.${method}`, values, 1)
    return String(values[0])
  }

  return {
    cache,
    default: createCache(view, library.default),
    open: async (...values) => createCache(view, await library.open(nameIn('open', values))),
    async has(...values) {
      const name = nameIn('has', values)
      return (await library.names()).includes(name)
    },
    delete: async (...values) => library.delete(nameIn('delete', values)),
    keys: library.names,
    async match(...values) {
      needArguments('caches.match', values, 1)
      const [request, multi] = values
      const query = readQueryOptions(multi)
      const only: unknown = multi?.cacheName
      const shelves = (await library.names())
        .filter((name) => only === undefined || name === String(only as string))
        .map((name) => ({ name }))
      return matchFirst(view, shelves, request, query)
    },
  }
}
