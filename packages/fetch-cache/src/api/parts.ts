import { refuse } from '../base/validation.js'
import type { FetchCache } from '../model/public/fetch-cache.js'
import type { Context } from '../request/context.js'
import type { Pipeline } from '../request/pipeline.js'

/** On a cache's `fetch`, for the entry points that build on it, from whichever bundle. */
export const PARTS = Symbol.for('fetch-cache.parts')

export interface CacheParts {
  context: Context
  pipeline: Pipeline
}

/** @throws TypeError for anything but a cache */
export function partsOf(cache: FetchCache, name = 'cache'): CacheParts {
  const parts = (cache?.fetch as { [PARTS]?: CacheParts } | undefined)?.[PARTS]
  return parts ?? refuse(name, 'what createFetchCache() gave', cache)
}
