import { createHash } from 'node:crypto'
import { setMaxListeners } from 'node:events'
import { SCRIPT } from './script.js'

/** What the store uses of a client from the `redis` package's `createClient`. */
export interface RedisClient {
  readonly isOpen: boolean
  readonly isReady: boolean
  readonly options?: { database?: number; socket?: object }
  sendCommand(command: (string | Buffer)[], options?: object): Promise<unknown>
  on(event: string, listener: () => void): unknown
  duplicate(overrides?: object): RedisClient
  connect(): Promise<unknown>
  subscribe(channel: string, listener: (message: string) => void): Promise<unknown>
  unref(): void
  destroy(): void
}

/** Runs one step of the script. */
export type Run = <Reply>(step: string, input: object, bodies?: Buffer[]) => Promise<Reply>

/** The app's client without its offline queue: a command goes out now or never. */
export interface Line {
  /** Sends a command. Its text replies come as buffers. */
  send(command: (string | Buffer)[]): Promise<unknown>
  evaluate(args: (string | Buffer)[]): Promise<unknown>
  /** Resolves when a first attempt to connect has ended, either way. */
  settled(): Promise<void> | undefined
  /** Calls back when the connection is made or lost. @returns the undo */
  watch(listener: (up: boolean) => void): () => void
}

/** RESP's mark of a bulk string, `$`. */
const AS_BUFFERS = { 36: Buffer }

const lines = new WeakMap<RedisClient, Line>()

function createLine(client: RedisClient): Line {
  const sha = createHash('sha1').update(SCRIPT).digest('hex')
  const listeners = new Set<(up: boolean) => void>()
  let unsent = new AbortController()
  let settle: (() => void) | undefined
  let first = client.isReady ? undefined : new Promise<void>((resolve) => (settle = resolve))

  function tell(up: boolean): void {
    first = undefined
    settle?.()
    if (!up) {
      unsent.abort()
      unsent = new AbortController()
    }
    for (const listener of listeners) listener(up)
  }

  async function send(command: (string | Buffer)[]): Promise<unknown> {
    if (!client.isReady) {
      const why = client.isOpen ? 'has lost its connection' : 'is not connected'
      throw new Error(`fetch-cache: the Redis client ${why}`)
    }
    setMaxListeners(0, unsent.signal)
    return client.sendCommand(command, { typeMapping: AS_BUFFERS, abortSignal: unsent.signal })
  }

  client.on('ready', () => tell(true))
  client.on('end', () => tell(false))
  // Without a listener, a lost connection would also end the process.
  client.on('error', () => client.isReady || tell(false))

  return {
    send,
    evaluate: (args) =>
      send(['EVALSHA', sha, '0', ...args]).catch((error: unknown) => {
        if (!String(error).includes('NOSCRIPT')) throw error
        return send(['EVAL', SCRIPT, '0', ...args])
      }),
    settled: () => (client.isOpen ? first : undefined),
    watch(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
}

/** One for each client, however many caches use it: Node warns of a leak at eleven listeners. */
export function lineOf(client: RedisClient): Line {
  const line = lines.get(client) ?? createLine(client)
  lines.set(client, line)
  return line
}
