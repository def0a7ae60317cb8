import { needArguments, readList, readQueryOptions } from './arguments.js'
import type { NamedCache } from './named-cache.js'
import { findRequests, findResponses, matchFirst } from './reading.js'
import type { Parts } from './registry.js'
import { addAll, put, remove } from './writing.js'

/** The standard `Cache` over one cache's entries. A wrong argument rejects, and never throws. */
export function createCache(parts: Parts, cache: NamedCache): Cache {
  return {
    async match(...values) {
      needArguments('cache.match', values, 1)
      return matchFirst(parts, [cache], values[0], readQueryOptions(values[1]))
    },
    matchAll: async (request, options) =>
      findResponses(parts, cache, request, readQueryOptions(options)),
    keys: async (request, options) =>
      findRequests(parts, cache, request, readQueryOptions(options)),
    async add(...values) {
      needArguments('cache.add', values, 1)
      await addAll(parts, cache, [values[0]])
    },
    addAll: async (requests) => addAll(parts, cache, readList('requests', requests)),
    async put(...values) {
      needArguments('cache.put', values, 2)
      await put(parts, cache, values[0], values[1])
    },
    async delete(...values) {
      needArguments('cache.delete', values, 1)
      return parts.registry.trackDeletion(
        remove(parts, cache, values[0], readQueryOptions(values[1])),
      )
    },
  }
}
