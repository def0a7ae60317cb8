import { HttpError, type CachedQueryResult } from '@fetch-cache/react'
import type { ReactElement } from 'react'
import { Badge, explain } from './outcome.js'

interface Props {
  url: string
  query: CachedQueryResult
}

/** Says how the cache answered a query. */
export function ResponseLabel({ url, query }: Props): ReactElement {
  const { cacheInfo, error, isFetching, refetch } = query
  const unanswered = error && !(error instanceof HttpError)
  const info = isFetching || unanswered ? undefined : cacheInfo
  return (
    <div className="response">
      <output aria-label={`Response to ${url}`}>
        <Badge outcome={info?.outcome ?? (error && !isFetching ? 'failed' : 'waiting')} />{' '}
        <code>{url}</code> <span className="why">{info && explain(info)}</span>
      </output>
      {/* refetch() asks the server even while the copy is fresh, with the copy's ETag. */}
      <button type="button" aria-label={`Revalidate ${url}`} onClick={() => void refetch()}>
        Revalidate
      </button>
    </div>
  )
}
