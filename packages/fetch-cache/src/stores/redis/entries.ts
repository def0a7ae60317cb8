import type { EntryHead } from '../../model/entry.js'
import type { Connection, Reviser, StoreHost } from '../../model/store.js'
import type { Candidates } from '../../model/patterns/terms.js'
import type { Run } from './client.js'
import {
  decodeHead,
  decodeLog,
  decodeOpen,
  encodeChange,
  encodeEntry,
  encodeUse,
  evictionOrder,
  rangeOfKey,
  rangesOf,
  writtenAt,
  type LogReply,
  type Row,
} from './records.js'
import { PAGE } from './script.js'

type Page = [rows: Row[], open: Buffer[], end?: [rangeIndex: number, lastMember: Buffer]]

export interface RedisEntries extends Pick<
  Connection,
  'read' | 'list' | 'write' | 'apply' | 'log'
> {
  /** Revises the entries for a change that is in the log, and closes it. */
  finish(revision: number, how: Reviser): Promise<void>
}

/** The Store contract's operations, as steps of the script. */
export function createRedisEntries(run: Run, host: StoreHost, keepStaleMs: number): RedisEntries {
  async function find(
    candidates: Candidates,
    withOpen: boolean,
  ): Promise<Map<string, [Row, EntryHead | undefined]>> {
    const found = new Map<string, [Row, EntryHead | undefined]>()
    const ranges = rangesOf(candidates)
    while (ranges.length) {
      const asked = ranges.splice(0, PAGE)
      const [rows, reply, end] = await run<Page>('find', { ranges: asked, withOpen })
      const open = decodeOpen(reply)
      for (const row of rows) found.set(String(row[0]), [row, decodeHead(row, open)])
      const [unfinished, ...rest] = end ? asked.slice(end[0]) : []
      if (end && unfinished) ranges.unshift({ ...unfinished, from: `(${String(end[1])}` }, ...rest)
    }
    return found
  }

  async function finish(revision: number, { candidates, revise }: Reviser): Promise<void> {
    const edits = [...(await find(candidates, false))].flatMap(([id, [row, head]]) => {
      if (writtenAt(row) >= revision) return []
      const next = head && revise(head)
      return next && next.state === head.state ? [] : { id, state: next?.state }
    })
    do {
      await run('revise', { revision, edits: edits.splice(0, PAGE), last: !edits.length })
    } while (edits.length)
  }

  return {
    async read(key) {
      const [rows, reply] = await run<Page>('read', rangeOfKey(key))
      const open = decodeOpen(reply)
      return rows.flatMap((row) => {
        const head = decodeHead(row, open)
        // A copy, since the reply is a view of a buffer that holds other replies too.
        return head && row[6] ? { ...head, body: new Uint8Array(row[6]) } : []
      })
    },
    async list(candidates) {
      return [...(await find(candidates, true)).values()].flatMap(([, head]) => head ?? [])
    },
    async write({ entries, uses, revision }) {
      const input = {
        revision,
        entries: entries.map((entry) => encodeEntry(entry, keepStaleMs)),
        uses: uses.map(encodeUse),
        evictionOrder: evictionOrder(host.version),
        // JSON has no Infinity.
        bytes: Math.min(host.limits.storeBytes, Number.MAX_SAFE_INTEGER),
        count: Math.min(host.limits.entries, Number.MAX_SAFE_INTEGER),
      }
      const bodies = entries.map(({ body }) =>
        Buffer.from(body.buffer, body.byteOffset, body.byteLength),
      )
      const trimmed = await run<Row[] | null>('write', input, bodies)
      return trimmed?.flatMap((row) => decodeHead(row) ?? [])
    },
    async apply(change, how) {
      const revision = await run<number>('append', encodeChange(change))
      await finish(revision, how)
      return revision
    },
    log: async (since) => decodeLog(await run<LogReply>('log', { since })),
    finish,
  }
}
