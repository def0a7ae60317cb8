import type { CacheInfo } from '@fetch-cache/core'
import { useCacheStats, useFetchCache } from '@fetch-cache/react'
import { useEffect, useState, type ReactElement } from 'react'

interface Step {
  name: string
  hint: string
  isShownBy(info: CacheInfo): boolean
}

const STEPS: Step[] = [
  {
    name: 'A miss',
    hint: 'Open any country.',
    isShownBy: ({ outcome }) => outcome === 'miss',
  },
  {
    name: 'A hit',
    hint: 'Open a country, then go back.',
    isShownBy: ({ outcome, source }) => outcome === 'hit' && source === 'memory',
  },
  {
    name: 'A 304',
    hint: 'Press Revalidate.',
    isShownBy: ({ outcome }) => outcome === 'revalidated',
  },
  {
    name: 'A hit after a reload',
    hint: 'Reload within a minute.',
    isShownBy: ({ outcome, source }) => outcome === 'hit' && source === 'store',
  },
]

const keyOf = (step: Step): string => `atlas:seen:${step.name}`
const seenSteps = (): Step[] => STEPS.filter((step) => sessionStorage.getItem(keyOf(step)))

/** Ticks off each outcome when the cache reports it. The ticks survive a reload. */
export function Tour(): ReactElement {
  const cache = useFetchCache()
  const { requests, hits, stale } = useCacheStats()
  const [seen, setSeen] = useState(seenSteps)

  useEffect(() => {
    return cache.subscribe((event) => {
      if (event.type !== 'request' || event.background || !event.status) return
      const step = STEPS.find(({ isShownBy }) => isShownBy(event))
      if (step) sessionStorage.setItem(keyOf(step), 'yes')
      setSeen(seenSteps())
    })
  }, [cache])

  return (
    <section className="card tour" aria-labelledby="tour">
      <h2 id="tour">See the cache at work</h2>
      <ol>
        {STEPS.map((step) => (
          <li key={step.name} data-seen={seen.includes(step)}>
            <strong>{step.name}</strong> <span>{step.hint}</span>
            {seen.includes(step) && <span className="unseen"> Done.</span>}
          </li>
        ))}
      </ol>
      <p>
        The cache alone answered {hits + stale} of {requests} requests. The round button in the
        corner opens its panel.
      </p>
    </section>
  )
}
