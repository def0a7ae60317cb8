import { cachedFetch, cacheInfo, type CacheInfo, type Strategy } from '@fetch-cache/core'
import type { LabData } from '../../server/contract.js'

export type Result = { durationMs: number } & (
  | { status: number; info: CacheInfo | undefined; version: number | undefined; refused: boolean }
  | { error: string }
)

/** One request. It has no result while it is under way. */
export interface Trial {
  number: number
  result?: Result
}

export async function runTrial(url: string, strategy: Strategy): Promise<Result> {
  const start = performance.now()
  try {
    const response = await cachedFetch(url, { caching: { strategy } })
    const durationMs = performance.now() - start
    const data: LabData | undefined = response.ok ? await response.json() : undefined
    return {
      status: response.status,
      info: cacheInfo(response),
      version: data?.version,
      // This 504 is the cache's own: it had no copy, and was not allowed to ask.
      refused: !!response.headers.get('Cache-Status')?.includes('only-if-cached'),
      durationMs,
    }
  } catch (error) {
    return { error: String(error), durationMs: performance.now() - start }
  }
}
