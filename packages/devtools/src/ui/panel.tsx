import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react'
import { createEntryIndex } from '../model/entries/entry-index.js'
import { NO_OVERRIDE, type OverrideFields } from '../model/overrides.js'
import { loadPreferences, savePreferences } from '../model/preferences.js'
import type { Tools } from '../model/tools.js'
import { createWritesWatcher } from '../model/writes.js'
import { messageOf } from '../words/format.js'
import { AdviceView, useAdvice } from './advice/advice-view.js'
import { EntriesView, NO_FILTER, useEntriesState } from './entries/entries-view.js'
import { Controls } from './header/controls.js'
import { Overview } from './header/overview.js'
import { Tabs, type Tab } from './header/tabs.js'
import { OverrideBanners } from './overrides/override-banners.js'
import { OverrideForm, type Draft } from './overrides/override-form.js'
import type { EntryAccess } from './parts/entry-links.js'
import { useFocusKeeper } from './parts/focus.js'
import { Icon, IconButton } from './parts/icon.js'
import { Banner, PerformContext, useNotice } from './parts/notice.js'
import { useUpdates } from './parts/updates.js'
import { RoutesView } from './routes/routes-view.js'
import { TimelineView } from './timeline/timeline-view.js'
import { WritesView } from './writes/writes-view.js'

const MODE_WARNINGS = {
  disabled: 'The cache is disabled. Every request goes to the server, and nothing is stored.',
  offline: 'Simulating offline. Requests through the cache get a stored copy or fail.',
}

export function Panel({ tools, onClose }: { tools: Tools; onClose?(): void }): ReactElement {
  const { cache, recorder, overrides, writeCheck } = tools
  const index = useMemo(() => createEntryIndex(cache, recorder.signal), [cache, recorder])
  const watcher = useMemo(() => createWritesWatcher(cache, recorder.signal), [cache, recorder])
  useEffect(() => index.start(), [index])
  useEffect(() => watcher.start(), [watcher])
  useUpdates(recorder.signal)
  const listing = index.read()
  const { trend, outage } = recorder.read()
  const advice = [...writeCheck.read().advice, ...useAdvice(tools, listing)]
  const { queues, streams } = watcher.read()
  const state = cache.state()

  const [notice, perform] = useNotice()
  const [view, changeView] = useEntriesState()
  const [draft, setDraft] = useState<Draft>()
  const [wantedTab, setTab] = useState(() => loadPreferences().tab)
  const tabs: Tab[] = ['Entries', 'Timeline', 'Routes', 'Advice']
  if (queues.length + streams.length > 0) tabs.push('Writes')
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
  const draftOverride = (fields?: Partial<OverrideFields>): void =>
    setDraft({ fields: { ...NO_OVERRIDE, ...fields } })
  const tryOverride = (fields: Partial<OverrideFields>): void =>
    perform('The override was not added.', async () => {
      overrides.add({ ...NO_OVERRIDE, ...fields })
      return 'The next responses get that header.'
    })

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
              Writes: queues.reduce((sum, { writes }) => sum + (writes?.length ?? 0), 0),
            }}
            onSelect={selectTab}
          />
          <Controls cache={cache} mode={state.mode} onOverride={() => draftOverride()} />
          {onClose && <IconButton icon="close" label="Close devtools" onClick={onClose} />}
        </div>
        <Overview stats={cache.stats()} state={state} index={index} trend={trend} />
        {state.mode !== 'normal' && <p className="banner amber">{MODE_WARNINGS[state.mode]}</p>}
        {outage && (
          <Banner
            text={`Storage failed, so entries may not outlast this page. Requests still work.${outage.error ? ` Cause: ${messageOf(outage.error)}` : ''}`}
            onDismiss={recorder.dismissError}
          />
        )}
        {notice}
        <OverrideBanners tools={tools} index={index} onEdit={setDraft} />
        {draft && (
          <OverrideForm
            key={`${draft.id} ${draft.fields.pattern}`}
            overrides={overrides}
            draft={draft}
            onClose={() => setDraft(undefined)}
          />
        )}
        <div role="tabpanel" id={`view-${tab}`} aria-labelledby={`tab-${tab}`}>
          {tab === 'Entries' && (
            <EntriesView
              cache={cache}
              index={index}
              now={state.now}
              view={view}
              onChange={changeView}
              onOverride={draftOverride}
            />
          )}
          {tab === 'Timeline' && <TimelineView recorder={recorder} access={access} />}
          {tab === 'Routes' && (
            <RoutesView
              table={recorder.routes}
              index={index}
              access={access}
              onOverride={draftOverride}
              onTry={tryOverride}
            />
          )}
          {tab === 'Advice' && (
            <AdviceView advice={advice} writeCheck={writeCheck} access={access} />
          )}
          {tab === 'Writes' && <WritesView queues={queues} streams={streams} now={state.now} />}
        </div>
      </section>
    </PerformContext.Provider>
  )
}
