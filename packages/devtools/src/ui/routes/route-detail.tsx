import type { ReactElement } from 'react'
import { isRead } from '../../model/activity.js'
import type { Tip } from '../../model/advice/tips.js'
import type { Entry } from '../../model/entries/entry.js'
import type { OverrideFields } from '../../model/overrides.js'
import { typedPatternFor } from '../../model/patterns/typed-pattern.js'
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

export interface RouteActions {
  /** Opens the form of a new override. */
  onOverride(fields: Partial<OverrideFields>): void
  /** Adds one at once. */
  onTry(fields: Partial<OverrideFields>): void
}

interface Props extends RouteActions {
  route: StoredRoute
  tip: Tip | undefined
  access: EntryAccess
}

export function RouteDetail({ route, tip, access, onOverride, onTry }: Props): ReactElement {
  const { failed } = route
  const entries = route.getEntries()
  const reasons = [...route.reasons].filter(([, count]) => count > 0).sort((a, b) => b[1] - a[1])
  const target = {
    pattern: typedPatternFor(route.url),
    methods: isRead(route.method) ? 'reads' : 'writes',
  } as const
  return (
    <>
      {tip ? (
        <div className={`verdict ${tip.rule ? 'amber' : 'grey'}`}>
          <b>{tip.title}.</b>
          <TipText tip={tip} onTry={(headers) => onTry({ ...target, headers })} />
        </div>
      ) : (
        <p className={`verdict ${failed ? 'red' : 'green'}`}>
          {failed ? 'The server has not answered.' : 'The cache has answered every request.'}
        </p>
      )}
      <div className="actions">
        <button type="button" className="button" onClick={() => onOverride(target)}>
          Override…
        </button>
      </div>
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
