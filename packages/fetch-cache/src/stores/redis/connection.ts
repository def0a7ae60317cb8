import { repeat } from '../../base/scheduler.js'
import { createQueue, within } from '../../base/waiting.js'
import { EVERYTHING, randomId, type Change } from '../../model/change.js'
import type { Connection, StoreHost } from '../../model/store.js'
import { gatherLateChanges, reviserOf } from '../logged-change.js'
import { createChangeFeed } from './change-feed.js'
import { commandsOf, type RedisClient, type Run } from './client.js'
import { createRedisEntries } from './entries.js'
import { decodeLog, decodeOpen, encodeChange, sortable, type LogReply } from './records.js'
import { createSubscriber } from './subscriber.js'
import { createUnconfirmedFile } from './unconfirmed-file.js'

/** Pub/sub may lose a message without a sign, so the log is read this often too. */
const CHECK_EVERY_MS = 1000

/** The checks find every change too, so a subscription that takes longer is not waited for. */
const SUBSCRIBE_WITHIN_MS = 450

/** How many records of late changes are sent to a Redis that does not answer. One for all entries follows. */
const MOST_LATE_CHANGES = 100

type CheckReply = [epoch: Buffer, log: LogReply, abandoned: Buffer[]]

/** Stands for changes that may have been made and cannot be found out. It keeps the bodies. */
function invalidateAll(): Change {
  return { ...EVERYTHING, id: randomId(), action: 'invalidate', cause: 'catch-up' }
}

/** One cache's use of Redis, through outages. */
export function connectRedis(
  client: RedisClient,
  host: StoreHost,
  keepStaleMs: number,
): Connection {
  const prefix = `fetch-cache:${sortable(host.name)}:`
  // Channels are shared by all of a server's databases.
  const channel = `${prefix}${client.options?.database ?? 0}`
  const commands = commandsOf(client)
  const unconfirmedFile = createUnconfirmedFile(client, channel)
  const inTurn = createQueue()
  const feed = createChangeFeed(host, () => void check().catch(() => {}))
  const subscriber = createSubscriber(client, channel, feed.receive, host.onReset)
  let opening: Promise<void> | undefined
  let stopChecking: (() => void) | undefined
  /** Others may have been cut off too, and may have made a change and exited since. */
  let wasDisconnected = client.isOpen && !client.isReady && !commands.connecting()
  let lateChanges = 0
  let closed = false

  const runNow: Run = <Reply>(step: string, input: object, bodies: Buffer[] = []) =>
    commands.evaluate([prefix, channel, step, JSON.stringify(input), ...bodies]) as Promise<Reply>

  const run: Run = async (step, input, bodies) => {
    await commands.connecting()
    await open()
    return runNow(step, input, bodies)
  }

  const entries = createRedisEntries(run, host, keepStaleMs)

  /** Logs what Redis may have missed, reads the log, and finishes changes that were abandoned. */
  function check(): Promise<void> {
    return inTurn(async () => {
      if (closed) throw new Error('fetch-cache: the cache is closed')
      const unconfirmed = client.isReady ? unconfirmedFile.take() : undefined
      const afterOutage = wasDisconnected
      wasDisconnected = false
      const [epoch, log, abandoned] = await runNow<CheckReply>('check', {
        late: unconfirmed?.changes.map(encodeChange) ?? [],
        mayHaveMissed: afterOutage || !!unconfirmed?.incomplete,
        invalidateAll: encodeChange(invalidateAll()),
        epoch: randomId(),
        since: feed.revision(),
      }).catch((error: unknown) => {
        wasDisconnected ||= afterOutage
        if (unconfirmed) unconfirmedFile.add(unconfirmed)
        throw error
      })
      if (closed) return
      feed.follow(String(epoch), decodeLog(log))
      for (const { revision, change } of decodeOpen(abandoned)) {
        // If this fails it stays open, and is found again.
        entries.finish(revision, reviserOf(change)).catch(() => {})
      }
    })
  }

  /** Nothing is read from a connection before its first check. */
  function open(): Promise<void> {
    const attempt = (opening ??= (async () => {
      if (client.isReady && !closed) await within(SUBSCRIBE_WITHIN_MS, subscriber.open())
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

  /** Makes a change that the cache has stopped waiting for outlast this process. */
  const keepLateChange = gatherLateChanges((change) => {
    unconfirmedFile.add({ changes: [change], incomplete: false })
    if (lateChanges > MOST_LATE_CHANGES) return
    // A Redis that has only stalled finds this in its socket, even if this machine is gone.
    const sent = lateChanges++ < MOST_LATE_CHANGES ? change : invalidateAll()
    void runNow('appendLate', encodeChange(sent))
      .catch(() => {})
      .then(() => lateChanges--)
  })

  const unwatch = commands.watch((connected) => {
    if (!connected) {
      wasDisconnected = true
      return stop()
    }
    start()
    if (wasDisconnected) feed.reset()
  })
  if (client.isReady) start()

  return {
    read: entries.read,
    list: entries.list,
    write: entries.write,
    apply(change, reviser) {
      feed.markKnown(change)
      return entries.apply(change, reviser)
    },
    async log(since) {
      const log = await entries.log(since)
      log.changes.forEach(feed.markKnown)
      return log
    },
    send(message) {
      if (message.type === 'change' && !message.revision) keepLateChange(message.change)
      // The log makes up for a message that is lost.
      commands.send(['PUBLISH', channel, feed.encode(message)]).catch(() => {})
    },
    async close() {
      closed = true
      unwatch()
      stop()
    },
  }
}
