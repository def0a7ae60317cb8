import type { Tiers } from '../../cache/tiers.js'
import { readFields, type Fields } from '../../http/fields.js'
import { parseRange } from '../../http/range.js'
import type { Entry } from '../../model/entry.js'
import type { Reason } from '../../model/public/info.js'
import type { Found } from '../look-up.js'
import type { Read } from '../read.js'
import { noteHead } from '../report.js'
import { storedResponse } from './response.js'

/** Answers a request with a stored copy, or with the given part of it, and counts the use. */
export function fromCopy(
  tiers: Tiers,
  read: Read,
  { source, now }: Found,
  copy: Entry,
  reason: Reason,
  content = copy,
): Response {
  const { call, report } = read
  noteHead(read, copy, now)
  report.info.outcome = reason === 'fresh' ? 'hit' : 'stale'
  report.info.source = source
  report.info.reason = reason
  report.bytesSaved = call.method === 'HEAD' ? 0 : content.body.length
  tiers.use(copy, call.caching.tags)
  return storedResponse(content, report.info, call.signal)
}

/** The 206 that a `Range` asks of a complete copy, if it can be cut from it (RFC 9111 §3.3). */
export function cutRange(copy: Entry, range: string): Entry | undefined {
  // A range counts the bytes of the encoded body, and ours is decoded. CORS hides an encoding,
  // but not that the length is another.
  const headers = readFields(copy.headers)
  const encoded =
    headers.get('content-encoding') !== null ||
    Number(headers.get('content-length') ?? copy.bytes) !== copy.bytes
  const bounds = copy.status === 200 && !encoded ? parseRange(range, copy.bytes) : undefined
  if (!bounds) return undefined
  const [first, last] = bounds
  const fields: Fields = [
    ...copy.headers.filter(([name]) => name !== 'content-length' && name !== 'content-range'),
    ['content-length', String(last - first + 1)],
    ['content-range', `bytes ${first}-${last}/${copy.bytes}`],
  ]
  return {
    ...copy,
    status: 206,
    statusText: 'Partial Content',
    headers: fields,
    body: copy.body.subarray(first, last + 1),
  }
}
