import type { ReactElement } from 'react'
import { formatCount } from '../../words/format.js'
import { Url } from './marks.js'

/** The way from another view to an entry's details. */
export interface EntryAccess {
  has(id: string): boolean
  show(id: string): void
}

interface Props {
  entries: readonly { id: string; url: string; method: string }[]
  total: number
  access: EntryAccess
}

export function EntryLinks({ entries, total, access }: Props): ReactElement {
  return (
    <ul className="links">
      {entries.map(({ id, url, method }) => (
        <li key={id}>
          {access.has(id) ? (
            <button type="button" className="link" onClick={() => access.show(id)}>
              <Url url={url} method={method} />
            </button>
          ) : (
            <Url url={url} method={method} />
          )}
        </li>
      ))}
      {total > entries.length && (
        <li className="muted">and {formatCount(total - entries.length)} more</li>
      )}
    </ul>
  )
}
