import type { EntrySummary, Reason } from '@fetch-cache/core'
import { formatSpan } from '../../words/format.js'
import { explainReason, remedyFor } from '../../words/reasons.js'
import { findChangingParameters, tipOnParameter } from '../advice/changing-parameters.js'
import { lifetimeOption, ONE_MINUTE, ruleFor, whyNeverFresh, type Tip } from '../advice/tips.js'
import type { Route } from './route-table.js'

/** A changing parameter shows in any three entries, so a large route is not searched whole. */
const SEARCHED = 50

/** Everything is absent once, so that reason yields to any other that is as common. */
function commonestReason({ reasons }: Route): Reason | undefined {
  const weight = ([reason, count]: [Reason, number]): number =>
    reason === 'absent' ? count - 0.5 : count
  const [first] = [...reasons].sort((a, b) => weight(b) - weight(a))
  return first?.[0]
}

/** The commonest reason why a route's requests went to the server, and what would help. */
export function diagnose(route: Route, entries: readonly EntrySummary[]): Tip | undefined {
  const reason = commonestReason(route)
  if (!reason) return undefined
  const latest = entries.reduce<EntrySummary | undefined>(
    (best, entry) => (best && best.storedAt > entry.storedAt ? best : entry),
    undefined,
  )

  const [parameter] = reason === 'absent' ? findChangingParameters(entries.slice(-SEARCHED)) : []
  if (parameter) return tipOnParameter(parameter, route.url)

  // While no copy has been served, first requests only hide that the next ones will miss too.
  const forWantOfTime =
    /^(expired|no-cache)$/.test(reason) || (reason === 'absent' && !route.served)
  const never = forWantOfTime && latest && whyNeverFresh(latest)
  if (never) return { ...never, rule: ruleFor(route.url, lifetimeOption(never)) }

  const tip: Tip = { title: explainReason(reason), text: remedyFor(reason) }
  if (reason === 'expired') {
    const lifetime = latest ? latest.expiresAt - latest.storedAt : 0
    if (lifetime > 0) tip.title += ` after ${formatSpan(lifetime)}`
    tip.rule = ruleFor(route.url, `strategy: 'stale-while-revalidate'`)
  } else if (reason === 'no-cache') {
    tip.header = ONE_MINUTE
    tip.rule = ruleFor(route.url, 'ttlMs: 60_000')
  } else if (reason === 'no-store') {
    tip.header = 'Cache-Control: private, max-age=60'
    tip.rule = ruleFor(route.url, 'ignoreNoStore: true, ttlMs: 60_000')
  }
  return tip
}
