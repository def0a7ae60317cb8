import { createFetchCache } from '../../src/index.js'
import { headOf } from '../../src/model/entry.js'

/** Lets every promise callback that can run, run. */
export const settled = () => new Promise((resolve) => setImmediate(resolve))

/**
 * A server, a store and its messages, in which nothing happens until the test says so.
 * Each operation takes effect in one step and is answered in a later one.
 */
export function createWorld() {
  const steps = []
  const later = () => new Promise((resolve) => steps.push(resolve))
  const slowly =
    (operation) =>
    async (...args) => {
      await later()
      const result = structuredClone(operation(...args))
      await later()
      return result
    }

  const entries = new Map()
  const log = []
  const hosts = new Set()

  function storeFor(onMessage) {
    return {
      connect(host) {
        const self = { host, onMessage }
        hosts.add(self)
        return {
          read: slowly((key) => [...entries.values()].filter((entry) => entry.key === key)),
          list: slowly(() => [...entries.values()].map(headOf)),
          log: slowly((since) => ({
            revision: log.length,
            changes: log.slice(since ?? log.length),
          })),
          write: slowly((batch) => {
            if (batch.revision !== log.length) return undefined
            for (const entry of batch.entries) entries.set(entry.id, structuredClone(entry))
            return []
          }),
          apply: slowly((change, { revise }) => {
            for (const [id, entry] of entries) {
              const head = revise(headOf(entry))
              if (head) entries.set(id, { ...entry, ...head })
              else entries.delete(id)
            }
            return log.push(change)
          }),
          send(message) {
            for (const other of hosts) {
              if (other === self) continue
              steps.push(() => {
                if (!hosts.has(other)) return
                other.host.onMessage(structuredClone(message))
                other.onMessage(message)
              })
            }
          },
          close: async () => void hosts.delete(self),
        }
      },
    }
  }

  /** Each path's version. A body is `<version> <user>`, as of when the server handled the request. */
  const versions = {}

  async function server(url, init) {
    const path = new URL(url).pathname
    const headers = new Headers(init.headers)
    await later()
    if (init.method === 'PUT') versions[path] = (versions[path] ?? 0) + 1
    const version = versions[path] ?? 0
    const body = `${version} ${headers.get('authorization')}`
    const unchanged = headers.get('if-none-match') === `"${body}"`
    await later()
    init.signal?.throwIfAborted()
    init.onAnswer?.(version)
    const stream = new ReadableStream({
      async pull(controller) {
        await later()
        controller.enqueue(new TextEncoder().encode(body))
        controller.close()
      },
    })
    return new Response(unchanged ? null : stream, {
      status: unchanged ? 304 : 200,
      headers: {
        etag: `"${body}"`,
        'cache-control': 'max-age=60',
        'cache-tag': `tag${path}`,
        'x-version': version,
      },
    })
  }

  const clock = { now: 1e12 }

  return {
    versions,
    clock,
    open: (scope, memoryBytes, onMessage) =>
      createFetchCache({
        baseUrl: 'http://model.test',
        shared: false,
        scope,
        limits: { memoryBytes },
        fetch: server,
        store: storeFor(onMessage),
        now: () => clock.now,
      }),
    /** Takes one of the steps that are waiting. @returns whether there was any */
    async step(choice) {
      const [step] = steps.splice(choice % steps.length, 1)
      step?.()
      await settled()
      return steps.length > 0 || !!step
    },
  }
}
