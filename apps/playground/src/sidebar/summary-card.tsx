import { useCachedQuery } from '@fetch-cache/react'
import type { ReactElement } from 'react'
import type { Summary } from '../../server/contract.js'
import { Failure } from '../controls/failure.js'
import { ResponseLabel } from '../outcomes/response-label.js'

const FIGURES = [
  ['visited', 'Visited'],
  ['wishlist', 'Wishlist'],
  ['continents', 'Continents'],
] as const

export function SummaryCard(): ReactElement {
  const summary = useCachedQuery<Summary>('/api/summary')
  return (
    <section className="card" aria-labelledby="travels">
      <h2 id="travels">Your travels</h2>
      <dl className="figures">
        {FIGURES.map(([field, label]) => (
          <div key={field}>
            <dt>{label}</dt>
            <dd>{summary.data?.[field] ?? '–'}</dd>
          </div>
        ))}
      </dl>
      <Failure error={summary.error} onRetry={summary.refetch} />
      <ResponseLabel url="/api/summary" query={summary} />
    </section>
  )
}
