import type { CachedQueryResult } from '@fetch-cache/react'
import type { ReactElement } from 'react'
import { Button } from '../controls/button.js'
import { Badge, explain, type BadgeName } from './outcome.js'

interface Props {
  url: string
  query: CachedQueryResult
}

function describe({ cacheInfo, data, error, isFetching }: CachedQueryResult): [BadgeName, string] {
  if (isFetching) return ['waiting', '']
  if (error && data) return ['stale', 'The last copy: the server did not confirm it.']
  if (error) return ['failed', '']
  return cacheInfo ? [cacheInfo.outcome, explain(cacheInfo)] : ['waiting', '']
}

/** Says how the cache answered a query. */
export function ResponseLabel({ url, query }: Props): ReactElement {
  const [badge, why] = describe(query)
  return (
    <div className="response">
      <output aria-label={`Response to ${url}`}>
        <Badge outcome={badge} /> <code>{url}</code>{' '}
        <span className="why">
          {why} {query.isOptimistic && 'Plus your edits.'}
        </span>
      </output>
      {/* refetch() asks the server even while the copy is fresh, with the copy's ETag. */}
      <Button
        aria-label={`Revalidate ${url}`}
        disabled={query.isPending || query.isPlaceholderData}
        onClick={() => void query.refetch()}
      >
        Revalidate
      </Button>
    </div>
  )
}
