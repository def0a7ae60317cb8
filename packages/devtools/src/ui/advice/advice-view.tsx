import { useRef, useState, type ReactElement } from 'react'
import { findAdvice, type Advice } from '../../model/advice/advice.js'
import { CHECKED_ENTRIES, type WriteCheck } from '../../model/advice/write-check.js'
import type { Listing } from '../../model/entries/entry-index.js'
import type { Tools } from '../../model/tools.js'
import { countEntries, formatCount } from '../../words/format.js'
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

function WriteCheckBar({ writeCheck }: { writeCheck: WriteCheck }): ReactElement {
  const { on, busy, writes, unknown } = writeCheck.read()
  let status = `After a write, asks the server again for up to ${CHECKED_ENTRIES} fresh entries, to find a missing invalidation.`
  if (busy) status = 'Checking…'
  else if (writes) status = `Checked ${formatCount(writes)} ${writes === 1 ? 'write' : 'writes'}.`
  else if (on) status = 'Waiting for a write.'
  if (unknown && !busy) status += ` The server could not be asked about ${countEntries(unknown)}.`
  return (
    <div className="toolbar write-check">
      <label className="check">
        <input type="checkbox" checked={on} onChange={() => writeCheck.setOn(!on)} />
        Check writes
      </label>
      <output className="muted">{status}</output>
    </div>
  )
}

interface Props {
  advice: Advice[]
  writeCheck: WriteCheck
  access: EntryAccess
}

export function AdviceView({ advice, writeCheck, access }: Props): ReactElement {
  return (
    <>
      <WriteCheckBar writeCheck={writeCheck} />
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
