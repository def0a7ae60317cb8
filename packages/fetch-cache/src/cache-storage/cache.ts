import { needArguments, readList, readQueryOptions } from './arguments.js'
import type { View } from './library.js'
import { findRequests, findResponses, matchFirst } from './reading.js'
import type { Shelf } from './shelf.js'
import { addAll, put, remove } from './writing.js'

/** The standard `Cache` over one shelf. A wrong argument rejects, and never throws. */
export function createCache(view: View, shelf: Shelf): Cache {
  return {
    async match(...values) {
      needArguments('cache.match', values, 1)
      return matchFirst(view, [shelf], values[0], readQueryOptions(values[1]))
    },
    matchAll: async (request, options) =>
      findResponses(view, shelf, request, readQueryOptions(options)),
    keys: async (request, options) => findRequests(view, shelf, request, readQueryOptions(options)),
    async add(...values) {
      needArguments('cache.add', values, 1)
      await addAll(view, shelf, [values[0]])
    },
    addAll: async (requests) => addAll(view, shelf, readList('requests', requests)),
    async put(...values) {
      needArguments('cache.put', values, 2)
      await put(view, shelf, values[0], values[1])
    },
    async delete(...values) {
      needArguments('cache.delete', values, 1)
      return view.library.deleting(remove(view, shelf, values[0], readQueryOptions(values[1])))
    },
  }
}
