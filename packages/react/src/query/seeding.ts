import type { Query, QueryClient } from '@tanstack/react-query'
import { parseText } from '../request/body.js'
import type { Source } from '../request/source.js'
import { enlist } from './registry.js'
import { follow } from './connect.js'
import type { Options } from './options.js'
import { readingOf, setReading } from './reading.js'

/**
 * Creates a query from a fresh copy in memory, so that its first render needs no spinner. This is
 * not `initialData`, which `resetQueries` would bring back at any later time.
 */
export function seed(client: QueryClient, options: Options, source: Source): Query | undefined {
  const { cache, url, init } = source
  // The app's own parser may need to wait, and its own client may send another request.
  if (url === null || source.paged || source.parse || source.fetch) return undefined
  const defaulted = client.defaultQueryOptions(options)
  const { enabled = true, initialData } = defaulted
  if (enabled !== true || initialData !== undefined) return undefined
  try {
    const copy = cache.peek(url, init)
    if (!copy?.response.ok) return undefined
    const data = parseText(copy.text, copy.response, url)
    const query = client.getQueryCache().build(client, defaulted)
    const reading = readingOf(copy.response, cache)
    enlist(follow(query, source), reading.info?.id)
    setReading(query, cache, url, reading)
    query.setData(data)
    return query
  } catch {
    // The fetch meets the same fault, and reports it as the query's error.
    return undefined
  }
}
