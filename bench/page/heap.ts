import { createFetchCache, type FetchCache } from '../../packages/fetch-cache/src/index.js'
import { fill, offlineCache } from './data.js'

let cache: FetchCache | undefined
let reader: ReadableStreamDefaultReader<Uint8Array> | undefined
let seed = 1

/** Makes more requests, spread at random over 20,000 URLs, under the default limits. */
export async function churn(count: number): Promise<void> {
  const { fetch, flush } = (cache ??= offlineCache({ name: 'heap' }))
  const readOne = async (): Promise<unknown> => {
    seed = (seed * 48_271) % 2_147_483_647
    return (await fetch(`/items/${seed % 20_000}`)).json()
  }
  for (let done = 0; done < count; done += 100)
    await Promise.all(Array.from({ length: 100 }, readOne))
  await flush()
}

/** Reads this much more of a 200 MB response of unknown length. */
export async function download(megabytes: number): Promise<void> {
  reader ??= (await createFetchCache({ name: 'download' }).fetch('/download')).body?.getReader()
  for (let left = megabytes * 1e6; left > 0;) {
    const chunk = (await reader?.read())?.value
    if (!chunk) throw new Error('The download ended early')
    left -= chunk.length
  }
}

let invalidated: FetchCache | undefined

export async function invalidateAll(times: number): Promise<void> {
  if (!invalidated)
    await fill((invalidated = offlineCache({ store: null, limits: { memoryBytes: 32e6 } })), 10_000)
  for (let count = 0; count < times; count++) await invalidated.invalidate('*')
}
