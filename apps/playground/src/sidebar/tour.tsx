import type { CacheInfo } from '@fetch-cache/core'
import { useCacheStats, useFetchCache } from '@fetch-cache/react'
import { useEffect, useState, type ReactElement } from 'react'

interface Step {
  name: string
  hint: string
  isShownBy(info: CacheInfo): boolean
}

const wasReloaded = performance
  .getEntriesByType('navigation')
  .some((entry) => (entry as PerformanceNavigationTiming).type === 'reload')

const STEPS: Step[] = [
  {
    name: 'A miss',
    hint: 'Open any country.',
    isShownBy: ({ outcome, url }) => outcome === 'miss' && url.includes('/api/countries/'),
  },
  {
    name: 'A hit',
    hint: 'Open a country, then go back.',
    isShownBy: ({ outcome, source, url }) =>
      outcome === 'hit' && source === 'memory' && url.includes('/api/countries'),
  },
  {
    name: 'A 304',
    hint: 'Press Revalidate.',
    isShownBy: ({ outcome, reason }) => outcome === 'revalidated' && reason === 'request-no-cache',
  },
  {
    name: 'A hit after a reload',
    hint: 'Reload within a minute.',
    isShownBy: ({ outcome, source }) => wasReloaded && outcome === 'hit' && source === 'store',
  },
]

const keyOf = (step: Step): string => `atlas:seen:${step.name}`
const seenSteps = (): Step[] => STEPS.filter((step) => sessionStorage.getItem(keyOf(step)))

/** Ticks off each outcome when the cache reports it. The ticks survive a reload. */
export function Tour(): ReactElement {
  const cache = useFetchCache()
  const { requests, hits } = useCacheStats()
  const [seen, setSeen] = useState(seenSteps)

  useEffect(() => {
    return cache.subscribe((event) => {
      if (event.type !== 'request' || event.background || event.status !== 200) return
      const step = STEPS.find(({ isShownBy }) => isShownBy(event))
      if (!step) return
      sessionStorage.setItem(keyOf(step), 'yes')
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
      <p>Then set the server to be out of reach, and change a status.</p>
      <p>
        {hits} of {requests} requests were hits. The round button in the corner opens the panel.
      </p>
    </section>
  )
}
