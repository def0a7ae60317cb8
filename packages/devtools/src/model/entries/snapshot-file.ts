import type { Snapshot } from '@fetch-cache/core'
import { messageOf } from '../../words/format.js'

/** Notepad and PowerShell save UTF-16. JSON starts with ASCII, so a zero byte shows it too. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return 'utf-8'
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes)
  try {
    // Fatal, because a guessed character would silently change a stored body.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    if (!/^\s*[[{]/.test(new TextDecoder(encoding).decode(bytes.subarray(0, 200)))) {
      throw new TypeError('The file is not JSON. Choose one that “Export snapshot” saved.')
    }
    throw new TypeError(`The file is not ${encoding.toUpperCase()} text. Save it as UTF-8.`)
  }
}

/** Reads a file's JSON, however an editor saved it. `restore` checks what it holds. */
export function parseSnapshotFile(bytes: Uint8Array): Snapshot {
  const text = decode(bytes).trim()
  if (!text) throw new TypeError('The file is empty.')
  try {
    return JSON.parse(text) as Snapshot
  } catch (error) {
    throw new TypeError(`The file is not JSON: ${messageOf(error)}`, { cause: error })
  }
}

/** ASCII only, so that no editor's choice of encoding can change it. */
export function formatSnapshotFile(snapshot: Snapshot): string {
  return `${JSON.stringify(snapshot, null, 2)}\n`.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}
