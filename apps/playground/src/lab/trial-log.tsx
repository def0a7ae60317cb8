import type { ReactElement } from 'react'
import { Badge, explain } from '../outcomes/outcome.js'
import type { Result, Trial } from './trial.js'

function Answer({ result }: { result: Result }): ReactElement {
  const duration = <span className="duration">{Math.round(result.durationMs)} ms</span>
  if ('error' in result) {
    return (
      <>
        <Badge outcome="failed" /> <strong>No answer</strong>{' '}
        <span className="why">{result.error}</span> {duration}
      </>
    )
  }
  const { info, status, version, refused } = result
  const why = refused
    ? 'No usable copy, and cache-only never asks the server.'
    : info && explain(info)
  return (
    <>
      <Badge outcome={info?.outcome ?? 'bypass'} />{' '}
      <strong>{version ? `Version ${version}` : `Status ${status}`}</strong>{' '}
      <span className="why">{why}</span> {duration}
    </>
  )
}

export function TrialLog({ trials }: { trials: Trial[] }): ReactElement {
  if (!trials.length) {
    return <p className="empty">Send a request twice, then again after its max-age has passed.</p>
  }
  return (
    <ol className="trials" aria-label="Answers, newest first">
      {trials.map(({ number, result }) => (
        <li key={number}>
          <span className="number">{number}</span>{' '}
          {result ? <Answer result={result} /> : <Badge outcome="waiting" />}
        </li>
      ))}
    </ol>
  )
}
