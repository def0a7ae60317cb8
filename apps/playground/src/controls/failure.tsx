import { HttpError } from '@fetch-cache/react'
import type { ReactElement } from 'react'
import type { Problem } from '../../server/contract.js'

function messageOf(error: Error): string {
  if (!(error instanceof HttpError)) return `The server cannot be reached (${error.message})`
  return (error.body as Partial<Problem> | null)?.error ?? error.message
}

interface Props {
  error: Error | null
  onRetry?(): unknown
}

export function Failure({ error, onRetry }: Props): ReactElement | null {
  if (!error) return null
  const isOurMistake = error instanceof HttpError && error.status < 500
  return (
    <p role="alert" className="failure">
      {messageOf(error)}
      {onRetry && !isOurMistake && (
        <button type="button" onClick={() => onRetry()}>
          Try again
        </button>
      )}
    </p>
  )
}
