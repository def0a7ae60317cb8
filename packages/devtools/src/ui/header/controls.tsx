import type { FetchCache, Mode, Snapshot } from '@fetch-cache/core'
import { useRef, type ReactElement } from 'react'
import { formatSnapshotFile, parseSnapshotFile } from '../../model/entries/snapshot-file.js'
import { countEntries, formatCount } from '../../words/format.js'
import { Icon, IconButton } from '../parts/icon.js'
import { usePerform } from '../parts/notice.js'
import { saveFile } from '../parts/transfer.js'

interface Props {
  cache: FetchCache
  mode: Mode
  onOverride(): void
}

/** @returns how many of the entries this scope and version can see */
async function restoreCounting(cache: FetchCache, snapshot: Snapshot): Promise<number> {
  const seen = new Set<string>()
  const unsubscribe = cache.subscribe((event) => {
    if (event.type === 'store' && event.cause === 'restore' && !event.remote)
      seen.add(event.entry.id)
  })
  await cache.restore(snapshot).finally(unsubscribe)
  return seen.size
}

export function Controls({ cache, mode, onOverride }: Props): ReactElement {
  const picker = useRef<HTMLInputElement>(null)

  const perform = usePerform()

  const choice = (own: Mode, label: string, ifRoom = ''): ReactElement => (
    <label className={own === 'normal' ? 'grey' : 'amber'}>
      <input
        type="radio"
        name="mode"
        aria-label={label + ifRoom}
        checked={mode === own}
        onChange={() => cache.setMode(own)}
      />
      <span>
        {label}
        <span className="roomy">{ifRoom}</span>
      </span>
    </label>
  )

  const clear = (): void =>
    perform('The cache was not cleared.', async () => {
      await cache.clear()
      return 'Cleared the cache.'
    })

  const exportSnapshot = (): void =>
    perform('Nothing was exported.', async () => {
      const snapshot = await cache.snapshot()
      saveFile(`fetch-cache-${cache.name}.json`, formatSnapshotFile(snapshot))
      return `Exported ${countEntries(snapshot.entries.length)}.`
    })

  function importSnapshot(input: HTMLInputElement): void {
    const file = input.files?.[0]
    if (!file) return
    perform(`${file.name} was not imported.`, async () => {
      const snapshot = parseSnapshotFile(new Uint8Array(await file.arrayBuffer()))
      const listed = await restoreCounting(cache, snapshot)
      // A file may hold an entry twice, and the cache keeps it once.
      const length = new Set(snapshot.entries.map((entry) => ('id' in entry ? entry.id : entry)))
        .size
      const hidden = ` The list leaves out ${formatCount(length - listed)} of another scope or version.`
      return `Imported ${countEntries(length)}.${listed < length ? hidden : ''}`
    })
    // Or choosing the same file again would be no change.
    input.value = ''
  }

  return (
    <div className="controls">
      <div role="radiogroup" aria-label="Mode">
        {choice('normal', 'Normal')}
        {choice('disabled', 'Disable', ' cache')}
        {choice('offline', 'Offline')}
      </div>
      <button
        type="button"
        className="tool named"
        aria-label="New override"
        title="Delay, fail or change responses"
        onClick={onOverride}
      >
        <Icon name="override" />
        <span className="roomy">Override</span>
      </button>
      <span className="divider" />
      <IconButton icon="trash" label="Clear cache" onClick={clear} />
      <IconButton icon="reset" label="Reset statistics" onClick={() => cache.resetStats()} />
      <IconButton icon="export" label="Export snapshot" onClick={exportSnapshot} />
      <IconButton icon="import" label="Import snapshot" onClick={() => picker.current?.click()} />
      <input
        ref={picker}
        type="file"
        accept=".json,application/json"
        hidden
        onChange={(event) => importSnapshot(event.currentTarget)}
      />
    </div>
  )
}
