import type { ReactElement } from 'react'
import type { Tip } from '../../model/advice/tips.js'
import type { Entry } from '../../model/entries/entry.js'
import { hitRateOf, median, type Route } from '../../model/routes/route-table.js'
import { formatBytes, formatCount, formatDuration, formatShare } from '../../words/format.js'
import { explainReason } from '../../words/reasons.js'
import { EntryLinks, type EntryAccess } from '../parts/entry-links.js'
import { Facts, Section } from '../parts/split.js'
import { TipText } from '../parts/tip.js'

const EXAMPLES = 10

/** A route, with its stored entries and the size of their bodies. */
export interface StoredRoute extends Route {
  getEntries(): Entry[]
  bytes: number
}

interface Props {
  route: StoredRoute
  tip: Tip | undefined
  access: EntryAccess
}

export function RouteDetail({ route, tip, access }: Props): ReactElement {
  const { failed } = route
  const entries = route.getEntries()
  const reasons = [...route.reasons].filter(([, count]) => count > 0).sort((a, b) => b[1] - a[1])
  return (
    <>
      {tip ? (
        <div className={`verdict ${tip.rule ? 'amber' : 'grey'}`}>
          <b>{tip.title}.</b>
          <TipText tip={tip} />
        </div>
      ) : (
        <p className={`verdict ${failed ? 'red' : 'green'}`}>
          {failed ? 'The server has not answered.' : 'The cache has answered every request.'}
        </p>
      )}
      <Section name="General">
        <Facts
          pairs={[
            ['Requests', formatCount(route.requests)],
            ['Hit rate', formatShare(hitRateOf(route))],
            ['Failed', failed > 0 && formatCount(failed)],
            ['Server time', formatDuration(median(route.serverMs))],
            ['Cache time', formatDuration(median(route.cacheMs))],
            ['Stored', entries.length > 0 && formatBytes(route.bytes)],
          ]}
        />
      </Section>
      {reasons.length > 0 && (
        <Section name="Why the server was asked">
          <Facts
            pairs={reasons.map(([reason, count]) => [
              `${formatCount(count)} × ${reason}`,
              `${explainReason(reason)}.`,
            ])}
          />
        </Section>
      )}
      {entries.length > 0 && (
        <Section name="Entries">
          <EntryLinks entries={entries.slice(0, EXAMPLES)} total={entries.length} access={access} />
        </Section>
      )}
    </>
  )
}
