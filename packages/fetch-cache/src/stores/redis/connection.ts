import { EVERYTHING, randomId, type Change } from '../../model/change.js'
import type { Connection, StoreHost } from '../../model/store.js'
import { PATIENCE_MS, within } from '../../base/waiting.js'
import { createQueue } from '../../base/waiting.js'
import { repeat } from '../../base/scheduler.js'
import { revisionOf } from '../logged-change.js'
import { lineOf, type RedisClient, type Run } from './client.js'
import { createRedisEntries } from './entries.js'
import { createNews } from './news.js'
import { createNote } from './note.js'
import { decodeLog, decodeOpen, encodeChange, sortable, type LogReply } from './records.js'
import { createSubscriber } from './subscriber.js'

/** Pub/sub may lose a message without a sign, so the log is read this often too. */
const CHECK_EVERY_MS = 1000

/**
 * Whoever could not reach Redis may have made an invalidation, and may be gone by now. What it
 * was cannot be found out, so this one stands for it.
 */
function everything(): Change {
  return { ...EVERYTHING, id: randomId(), action: 'invalidate', cause: 'catch-up' }
}

/** One cache's use of Redis, through outages. */
export function connectRedis(
  client: RedisClient,
  host: StoreHost,
  keepStaleMs: number,
): Connection {
  const self = randomId()
  const prefix = `fetch-cache:${sortable(host.name)}:`
  // Channels are shared by all of a server's databases.
  const channel = `${prefix}${client.options?.database ?? 0}`
  const line = lineOf(client)
  const note = createNote(client, channel)
  const inTurn = createQueue()
  const news = createNews(host, self, () => void check().catch(() => {}))
  const subscriber = createSubscriber(client, channel, news.receive, host.onReset)
  let opening: Promise<void> | undefined
  let stopChecking: (() => void) | undefined
  let wasAway = client.isOpen && !client.isReady && !line.settled()
  let warning = false
  let closed = false

  const runNow: Run = <Reply>(step: string, input: object, bodies: Buffer[] = []) =>
    line.evaluate([prefix, channel, step, JSON.stringify(input), ...bodies]) as Promise<Reply>

  const run: Run = async (step, input, bodies) => {
    await line.settled()
    await open()
    return runNow(step, input, bodies)
  }

  const entries = createRedisEntries(run, host, keepStaleMs)

  /** Invalidates all if a change may have been lost, and goes through the log. */
  function check(): Promise<void> {
    return inTurn(async () => {
      if (closed) throw new Error('fetch-cache: the cache is closed')
      const noted = client.isReady && note.take()
      const doubt = noted || wasAway
      wasAway = false
      const [epoch, log, abandoned] = await runNow<[Buffer, LogReply, Buffer[]]>('check', {
        doubt,
        everything: encodeChange(everything()),
        epoch: randomId(),
        since: news.since(),
      }).catch((error: unknown) => {
        wasAway ||= doubt
        if (noted) note.leave()
        throw error
      })
      if (closed) return
      news.follow(String(epoch), decodeLog(log))
      for (const { revision, change } of decodeOpen(abandoned)) {
        // If this fails it stays open, and is found again.
        entries.finish(revision, revisionOf(change)).catch(() => {})
      }
    })
  }

  /** Nothing is read from a connection before its first check. */
  function open(): Promise<void> {
    const attempt = (opening ??= (async () => {
      // The checks bring the news too, so a subscription that hangs is not waited for.
      if (client.isReady && !closed) await within(PATIENCE_MS / 2, subscriber.open())
      await check()
    })())
    attempt.catch(() => opening === attempt && (opening = undefined))
    return attempt
  }

  function stop(): void {
    opening = undefined
    stopChecking?.()
    subscriber.close()
  }

  function start(): void {
    stop()
    void open()
    stopChecking = repeat(CHECK_EVERY_MS, async () => {
      void subscriber.open()
      await check()
    })
  }

  const unwatch = line.watch((up) => {
    if (!up) {
      wasAway = true
      return stop()
    }
    start()
    if (wasAway) news.reset()
  })
  if (client.isReady) start()

  return {
    read: entries.read,
    list: entries.list,
    write: entries.write,
    apply(change, revision) {
      news.know(change)
      return entries.apply(change, revision)
    },
    async log(since) {
      const log = await entries.log(since)
      log.changes.forEach(news.know)
      return log
    },
    send(message) {
      // The log makes up for a message that is lost.
      line.send(['PUBLISH', channel, JSON.stringify({ from: self, message })]).catch(() => {})
    },
    setBehind(behind) {
      if (!behind) return
      note.leave()
      if (warning) return
      // A Redis that has only stalled finds this in its socket, even if this process is gone.
      warning = true
      void runNow('append', encodeChange(everything()))
        .catch(() => {})
        .then(() => (warning = false))
    },
    async close() {
      closed = true
      unwatch()
      stop()
    },
  }
}
