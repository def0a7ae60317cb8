import { cachedFetch, cacheInfo, type CacheInfo, type Strategy } from '@fetch-cache/core'
import type { LabData } from '../../server/contract.js'

export type Result = { durationMs: number } & (
  | { status: number; info: CacheInfo | undefined; version: number | undefined }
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
      durationMs,
    }
  } catch (error) {
    return { error: String(error), durationMs: performance.now() - start }
  }
}
