import type { MouseEvent, ReactElement } from 'react'
import type { CountryPage } from '../../server/contract.js'
import { Button } from '../controls/button.js'

interface Props {
  shown: CountryPage
  /** Another page is loading. */
  busy: boolean
  onTurn(page: number, replace: boolean): void
}

export function Pager({ shown: { page, pages, total }, busy, onTurn }: Props): ReactElement {
  // A double click, or a longer run of them, is one step in the history.
  const turn = (by: number) => (event: MouseEvent) => onTurn(page + by, event.detail > 1)
  return (
    <nav className="pager" aria-label="Pages">
      <span>{busy ? 'Loading…' : `Page ${page} of ${pages} · ${total} in all`}</span>
      <Button disabled={busy || page === 1} onClick={turn(-1)}>
        Previous
      </Button>
      <Button disabled={busy || page === pages} onClick={turn(1)}>
        Next
      </Button>
    </nav>
  )
}
