import { useRef, useState, type ReactElement } from 'react'
import { findAdvice, type Advice } from '../../model/advice/advice.js'
import type { Listing } from '../../model/entries/entry-index.js'
import type { Tools } from '../../model/tools.js'
import { EntryLinks, type EntryAccess } from '../parts/entry-links.js'
import { Empty } from '../parts/marks.js'
import { TipText } from '../parts/tip.js'
import { useThrottled } from '../parts/updates.js'

const EXAMPLES = 3

export function useAdvice({ cache, recorder }: Tools, listing: Listing): Advice[] {
  const { entries, revision, session } = listing
  const [found, setFound] = useState<{ advice: Advice[]; session: number; searched: number }>()
  const turn = useRef(0)
  // The search reads every entry, so the next one waits longer after a large one.
  useThrottled(revision, 300 + (found?.searched ?? 0) / 2, () => {
    const mine = ++turn.current
    void findAdvice(cache, entries, recorder.routes.entryKeys()).then(
      (advice) => mine === turn.current && setFound({ advice, session, searched: entries.length }),
    )
  })
  return found?.session === session ? found.advice : []
}

interface Props {
  advice: Advice[]
  access: EntryAccess
}

export function AdviceView({ advice, access }: Props): ReactElement {
  return (
    <>
      {advice.length === 0 ? (
        <Empty
          title="No advice"
          text="The panel looks for responses that are never fresh, headers that CORS hides, and query parameters that defeat the cache."
        />
      ) : (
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
      )}
    </>
  )
}
