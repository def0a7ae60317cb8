import { useSyncExternalStore, type ReactElement } from 'react'
import type { EntryIndex } from '../../model/entries/entry-index.js'
import { stateOf } from '../../model/entries/entry.js'
import type { Override } from '../../model/overrides.js'
import type { Tools } from '../../model/tools.js'
import { countEntries, formatCount } from '../../words/format.js'
import { describeOverride } from '../../words/override.js'
import { IconButton } from '../parts/icon.js'
import { usePerform } from '../parts/notice.js'
import type { Draft } from './override-form.js'

interface Props {
  tools: Tools
  index: EntryIndex
  onEdit(draft: Draft): void
}

/** One line for each override that is on. */
export function OverrideBanners({ tools, index, onEdit }: Props): ReactElement {
  const { cache, overrides } = tools
  const perform = usePerform()

  const expire = ({ matches }: Override): void =>
    perform('Nothing was expired.', async () => {
      const { now } = cache.state()
      const fresh = index
        .read()
        .entries.filter((entry) => stateOf(entry, now) === 'fresh' && matches(entry))
      const ids = fresh.map(({ id }) => ({ id }))
      return `Expired ${countEntries(ids.length && (await cache.invalidate(ids, { soft: true })))}.`
    })

  return (
    <div className="overrides">
      {overrides.list().map((override) => (
        <div className="banner amber" key={override.id}>
          <span>
            <b>Override</b> {describeOverride(override.fields)}.{' '}
            <span className="muted">
              {override.uses ? `Used ${formatCount(override.uses)}×.` : 'Not used yet.'}
            </span>
          </span>
          {override.fields.methods !== 'writes' && (
            <button
              type="button"
              className="link"
              title="A fresh copy is served without meeting the override"
              onClick={() => expire(override)}
            >
              Expire copies
            </button>
          )}
          <button type="button" className="link" onClick={() => onEdit(override)}>
            Edit
          </button>
          <IconButton
            icon="close"
            label="Remove override"
            onClick={() => overrides.remove(override.id)}
          />
        </div>
      ))}
    </div>
  )
}

export function useOverrideCount({ recorder, overrides }: Tools): number {
  return useSyncExternalStore(recorder.signal.subscribe, () => overrides.list().length)
}

/** Stands on the page while the panel is out of sight, since the app then behaves oddly. */
export function OverrideReminder({ tools }: { tools: Tools }): ReactElement | null {
  const count = useOverrideCount(tools)
  if (count === 0) return null
  return (
    <output className="banner amber reminder">
      {count === 1 ? '1 override is on' : `${count} overrides are on`}
      <button type="button" className="link" onClick={tools.overrides.clear}>
        Turn off
      </button>
    </output>
  )
}
