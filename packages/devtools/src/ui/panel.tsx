import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react'
import { createEntryIndex } from '../model/entries/entry-index.js'
import { loadPreferences, savePreferences } from '../model/preferences.js'
import type { Tools } from '../model/tools.js'
import { messageOf } from '../words/format.js'
import { AdviceView, useAdvice } from './advice/advice-view.js'
import { EntriesView, NO_FILTER, useEntriesState } from './entries/entries-view.js'
import { Controls } from './header/controls.js'
import { Overview } from './header/overview.js'
import { Tabs, type Tab } from './header/tabs.js'
import type { EntryAccess } from './parts/entry-links.js'
import { useFocusKeeper } from './parts/focus.js'
import { Icon, IconButton } from './parts/icon.js'
import { Banner, PerformContext, useNotice } from './parts/notice.js'
import { useUpdates } from './parts/updates.js'
import { RoutesView } from './routes/routes-view.js'
import { TimelineView } from './timeline/timeline-view.js'

const MODE_WARNINGS = {
  disabled: 'The cache is disabled. Every request goes to the server, and nothing is stored.',
  offline: 'Simulating offline. Requests through the cache get a stored copy or fail.',
}

export function Panel({ tools, onClose }: { tools: Tools; onClose?(): void }): ReactElement {
  const { cache, recorder } = tools
  const index = useMemo(() => createEntryIndex(cache, recorder.signal), [cache, recorder])
  useEffect(() => index.start(), [index])
  useUpdates(recorder.signal)
  const listing = index.read()
  const recording = recorder.read()
  const advice = useAdvice(tools, listing)
  const state = cache.state()

  const [notice, perform] = useNotice()
  const [view, changeView] = useEntriesState()
  const [wantedTab, setTab] = useState(() => loadPreferences().tab)
  const tabs: Tab[] = ['Entries', 'Timeline', 'Routes', 'Advice']
  const tab = tabs.find((name) => name === wantedTab) ?? 'Entries'
  const panel = useRef<HTMLElement>(null)
  useFocusKeeper(panel)

  function selectTab(chosen: Tab): void {
    setTab(chosen)
    savePreferences({ tab: chosen })
  }

  const access: EntryAccess = {
    has: index.has,
    show(selected) {
      changeView({ ...NO_FILTER, selected })
      selectTab('Entries')
    },
  }

  return (
    <PerformContext.Provider value={perform}>
      {/* A click on plain text keeps the focus in the panel, and with it the keys. */}
      <section ref={panel} className="panel" aria-label="fetch-cache devtools" tabIndex={-1}>
        <div className="top">
          <span className="brand">
            <Icon name="logo" />
            <b>fetch-cache</b>
          </span>
          <span className="identity">
            {cache.name !== 'default' && (
              <span className="tag" title="Cache name">
                {cache.name}
              </span>
            )}
            {state.scope && <span className="tag" title="Scope">{`scope: ${state.scope}`}</span>}
          </span>
          <Tabs
            tabs={tabs}
            current={tab}
            counts={{
              Entries: listing.entries.length,
              Advice: advice.length,
            }}
            onSelect={selectTab}
          />
          <Controls cache={cache} mode={state.mode} />
          {onClose && <IconButton icon="close" label="Close devtools" onClick={onClose} />}
        </div>
        <Overview stats={cache.stats()} state={state} index={index} trend={recording.trend} />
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
              index={index}
              now={state.now}
              view={view}
              onChange={changeView}
            />
          )}
          {tab === 'Timeline' && <TimelineView recorder={recorder} access={access} />}
          {tab === 'Routes' && <RoutesView table={recorder.routes} index={index} access={access} />}
          {tab === 'Advice' && <AdviceView advice={advice} access={access} />}
        </div>
      </section>
    </PerformContext.Provider>
  )
}
