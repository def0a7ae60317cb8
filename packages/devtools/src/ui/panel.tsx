import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react'
import { createEntryIndex } from '../model/entries/entry-index.js'
import { loadPreferences, savePreferences } from '../model/preferences.js'
import type { Recorder } from '../model/recorder.js'
import { messageOf } from '../words/format.js'
import { AdviceView, useAdvice } from './advice/advice-view.js'
import { Controls } from './header/controls.js'
import { EntriesView, NO_FILTER, useEntriesState } from './entries/entries-view.js'
import type { EntryAccess } from './parts/entry-links.js'
import { Icon, IconButton } from './parts/icon.js'
import { Banner, useNotice } from './parts/notice.js'
import { Overview } from './header/overview.js'
import { TABS, Tabs, type Tab } from './header/tabs.js'
import { TimelineView } from './timeline/timeline-view.js'
import { useModel, useTicking } from './parts/updates.js'

const MODE_WARNINGS = {
  disabled: 'The cache is disabled. Every request goes to the server, and nothing is stored.',
  offline: 'Simulating offline. Requests through the cache get a stored copy or fail.',
}

export function Panel(props: { recorder: Recorder; onClose?(): void }): ReactElement {
  const { recorder, onClose } = props
  const { cache } = recorder
  const index = useMemo(() => createEntryIndex(cache, recorder.signal), [cache, recorder])
  useEffect(() => index.start(), [index])
  useTicking()
  const listing = useModel(index)
  const recording = useModel(recorder)
  const advice = useAdvice(cache, listing)
  const [notice, perform] = useNotice()
  const [view, changeView] = useEntriesState()
  const [tab, setTab] = useState(
    () => TABS.find((name) => name === loadPreferences().tab) ?? TABS[0],
  )
  const panel = useRef<HTMLElement>(null)
  const state = cache.state()

  function selectTab(chosen: Tab): void {
    setTab(chosen)
    savePreferences({ tab: chosen })
  }

  const access: EntryAccess = {
    has: index.has,
    show(selected) {
      changeView({ ...NO_FILTER, selected })
      selectTab('Entries')
      // The button that was pressed goes with its view.
      panel.current?.querySelector<HTMLElement>('#tab-Entries')?.focus()
    },
  }

  return (
    <section ref={panel} className="panel" aria-label="fetch-cache devtools">
      <div className="top">
        <span className="brand">
          <Icon name="logo" />
          <b>fetch-cache</b>
          {cache.name !== 'default' && (
            <span className="tag" title="Cache name">
              {cache.name}
            </span>
          )}
          {state.scope && <span className="tag" title="Scope">{`scope: ${state.scope}`}</span>}
        </span>
        <Tabs
          current={tab}
          counts={{ Entries: listing.entries.length, Advice: advice.length }}
          onSelect={selectTab}
        />
        <Controls cache={cache} mode={state.mode} perform={perform} />
        {onClose && <IconButton icon="close" label="Close devtools" onClick={onClose} />}
      </div>
      <Overview stats={cache.stats()} state={state} listing={listing} trend={recording.trend} />
      {state.mode !== 'normal' && <p className="banner amber">{MODE_WARNINGS[state.mode]}</p>}
      {recording.storageError && (
        <Banner
          text={`Storage failed, so entries may not outlast this page. Requests still work. Cause: ${messageOf(recording.storageError.error)}`}
          onDismiss={recorder.dismissError}
        />
      )}
      {notice}
      <div role="tabpanel" id={`view-${tab}`} aria-labelledby={`tab-${tab}`}>
        {tab === 'Entries' && (
          <EntriesView
            cache={cache}
            listing={listing}
            now={state.now}
            perform={perform}
            view={view}
            onChange={changeView}
          />
        )}
        {tab === 'Timeline' && (
          <TimelineView recorder={recorder} recording={recording} access={access} />
        )}
        {tab === 'Advice' && <AdviceView advice={advice} access={access} />}
      </div>
    </section>
  )
}
