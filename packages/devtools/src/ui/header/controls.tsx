import type { FetchCache, Mode, Snapshot } from '@fetch-cache/core'
import { useRef, type ReactElement } from 'react'
import { formatSnapshotFile, parseSnapshotFile } from '../../model/entries/snapshot-file.js'
import { countEntries, formatCount } from '../../words/format.js'
import { IconButton } from '../parts/icon.js'
import type { Perform } from '../parts/notice.js'
import { saveFile } from '../parts/transfer.js'

interface Props {
  cache: FetchCache
  mode: Mode
  perform: Perform
}

/** @returns how many of the entries this scope and version can see */
async function restoreCounting(cache: FetchCache, snapshot: Snapshot): Promise<number> {
  let seen = 0
  const unsubscribe = cache.subscribe((event) => {
    if (event.type === 'store' && event.cause === 'restore' && !event.remote) seen++
  })
  await cache.restore(snapshot).finally(unsubscribe)
  return seen
}

export function Controls({ cache, mode, perform }: Props): ReactElement {
  const picker = useRef<HTMLInputElement>(null)

  const toggle = (label: string, own: Mode): ReactElement => (
    <label className="check">
      <input
        type="checkbox"
        checked={mode === own}
        onChange={() => cache.setMode(mode === own ? 'normal' : own)}
      />
      {label}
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
      const { length } = snapshot.entries
      const hidden = ` The list leaves out ${formatCount(length - listed)} of another scope or version.`
      return `Imported ${countEntries(length)}.${listed < length ? hidden : ''}`
    })
    // Or choosing the same file again would be no change.
    input.value = ''
  }

  return (
    <div className="controls">
      {toggle('Disable cache', 'disabled')}
      {toggle('Offline', 'offline')}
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
