import type { KeyboardEvent, ReactElement } from 'react'
import { formatCount } from '../../words/format.js'

export const TABS = ['Entries', 'Timeline', 'Advice'] as const
export type Tab = (typeof TABS)[number]

interface Props {
  current: Tab
  counts: Partial<Record<Tab, number>>
  onSelect(tab: Tab): void
}

export function Tabs({ current, counts, onSelect }: Props): ReactElement {
  function move(event: KeyboardEvent<HTMLElement>): void {
    const at = TABS.indexOf(current)
    const wanted = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key]
    if (wanted === undefined) return
    event.preventDefault()
    const index = (wanted + TABS.length) % TABS.length
    onSelect(TABS[index] ?? current)
    event.currentTarget.parentElement?.querySelectorAll('button')[index]?.focus()
  }

  return (
    <div role="tablist" aria-label="Views">
      {TABS.map((tab) => (
        <button
          key={tab}
          type="button"
          role="tab"
          id={`tab-${tab}`}
          aria-selected={tab === current}
          aria-controls={`view-${tab}`}
          tabIndex={tab === current ? 0 : -1}
          onClick={() => onSelect(tab)}
          onKeyDown={move}
        >
          {tab} {!!counts[tab] && <span className="count">{formatCount(counts[tab])}</span>}
        </button>
      ))}
    </div>
  )
}
