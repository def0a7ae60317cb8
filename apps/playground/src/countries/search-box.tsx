import { useEffect, useEffectEvent, useState, type ReactElement } from 'react'
import { MAX_SEARCH_LENGTH } from '../../server/contract.js'

const PAUSE_MS = 250

interface Props {
  /** The search that the address has. */
  value: string
  onSearch(value: string): void
}

/** Waits for a pause in the typing. Only the typing waits: the list always follows the address. */
export function SearchBox({ value, onSearch }: Props): ReactElement {
  const [typed, setTyped] = useState<string>()
  const search = useEffectEvent(onSearch)

  useEffect(() => {
    if (typed === undefined) return undefined
    const forget = (): void => setTyped(undefined)
    const timer = setTimeout(() => {
      search(typed)
      forget()
    }, PAUSE_MS)
    // Back and Forward bring a search of their own.
    addEventListener('popstate', forget)
    return () => {
      clearTimeout(timer)
      removeEventListener('popstate', forget)
    }
  }, [typed])

  return (
    <input
      type="search"
      aria-label="Search"
      placeholder="Name, capital or continent"
      maxLength={MAX_SEARCH_LENGTH}
      value={typed ?? value}
      onChange={(event) => setTyped(event.target.value)}
    />
  )
}
