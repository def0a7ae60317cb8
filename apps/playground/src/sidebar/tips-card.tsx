import { useCachedMutation, useCachedQuery } from '@fetch-cache/react'
import type { ReactElement } from 'react'
import { Link } from 'wouter'
import type { Tip } from '../../server/contract.js'
import { Button } from '../controls/button.js'
import { Failure } from '../controls/failure.js'
import { ResponseLabel } from '../outcomes/response-label.js'

/** An ordinary query, fresh for an hour. `live` invalidates it when the server says so. */
export function TipsCard(): ReactElement {
  const tips = useCachedQuery<Tip[]>('/api/tips')
  const colleague = useCachedMutation({
    // This plays someone at another computer, so this browser's cache must not learn of it.
    request: () => ({ url: '/api/colleague/tips', caching: { invalidates: false } }),
    networkMode: 'always',
  })
  return (
    <section className="card tips" aria-labelledby="tips">
      <header>
        <h2 id="tips">Live tips</h2>
        <Button onClick={() => colleague.mutate()}>Post as a colleague</Button>
      </header>
      <ul aria-live="polite">
        {tips.data?.map(({ id, code, country, text }) => (
          <li key={id}>
            <Link href={`/countries/${code}`}>{country}</Link> {text}
          </li>
        ))}
      </ul>
      <Failure error={colleague.error} />
      <Failure error={tips.error} onRetry={tips.refetch} />
      <ResponseLabel url="/api/tips" query={tips} />
    </section>
  )
}
