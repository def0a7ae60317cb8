import type { FetchCache } from '@fetch-cache/core'
import { useRef, useState, type ReactElement } from 'react'
import { findAdvice, type Advice, type Tip } from '../../model/advice/advice.js'
import type { Listing } from '../../model/entries/entry-index.js'
import { EntryLinks, type EntryAccess } from '../parts/entry-links.js'
import { Empty } from '../parts/marks.js'
import { useThrottled } from '../parts/updates.js'

const EXAMPLES = 3

export function useAdvice(cache: FetchCache, listing: Listing): Advice[] {
  const { entries, revision, session } = listing
  const [found, setFound] = useState<{ advice: Advice[]; session: number; searched: number }>()
  const turn = useRef(0)
  // The search reads every entry, so the next one waits longer after a large one.
  useThrottled(revision, 300 + (found?.searched ?? 0) / 2, () => {
    const mine = ++turn.current
    void findAdvice(cache, entries).then(
      (advice) => mine === turn.current && setFound({ advice, session, searched: entries.length }),
    )
  })
  return found?.session === session ? found.advice : []
}

export function TipText({ tip }: { tip: Tip }): ReactElement {
  return (
    <>
      <p>{tip.text}</p>
      <code>{tip.fix}</code>
    </>
  )
}

export function AdviceView(props: { advice: Advice[]; access: EntryAccess }): ReactElement {
  const { advice, access } = props
  if (advice.length === 0) {
    return (
      <Empty
        title="No advice"
        text="The panel looks for missing cache headers, headers that CORS hides, and query parameters that defeat the cache."
      />
    )
  }
  return (
    <div className="advice">
      {advice.map((item, index) => (
        <article key={index}>
          <div>
            <h2>{item.title}</h2>
            <TipText tip={item} />
          </div>
          <EntryLinks
            entries={item.entries.slice(0, EXAMPLES)}
            total={item.entries.length}
            access={access}
          />
        </article>
      ))}
    </div>
  )
}
