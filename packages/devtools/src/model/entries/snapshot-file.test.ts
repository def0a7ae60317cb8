import { expect, test } from 'vitest'
import { formatSnapshotFile, parseSnapshotFile } from './snapshot-file.js'

const snapshot = { entries: [{ tags: ['café 😀'] }] }
const text = JSON.stringify(snapshot, null, 2)

test.each([
  ['the exported form', Buffer.from(formatSnapshotFile(snapshot), 'latin1')],
  ['a BOM and CRLF', Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}\r\n`)],
  ['two BOMs', Buffer.from(`\uFEFF\uFEFF${text}`)],
  ['UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16LE without a BOM', Buffer.from(text, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
])('reads %s', (_, bytes) => {
  expect(parseSnapshotFile(bytes)).toEqual(snapshot)
})

test.each([
  [/is empty/, Buffer.from(' \n')],
  [/not JSON/, Buffer.from(text.slice(0, -5))],
  [/^The file is not JSON\. Choose/, Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1')],
  [/^The file is not JSON\. Choose/, Buffer.from([0xff, 0xd8, 0xff, 0xe0, 0, 0x10])],
  [/Save it as UTF-8/, Buffer.from('["café"]', 'latin1')],
])('refuses with %s', (message, bytes) => {
  expect(() => parseSnapshotFile(bytes)).toThrow(message)
})
