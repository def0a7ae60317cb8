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
export interface Commands {
  /** Sends a command. Its text replies come as buffers. */
  send(command: (string | Buffer)[]): Promise<unknown>
  /** Runs the script, and sends its text only if Redis does not have it yet. */
  evaluate(args: (string | Buffer)[]): Promise<unknown>
  /** Resolves when the first attempt to connect has ended, either way. */
  connecting(): Promise<void> | undefined
  /** Calls back when the connection is made or lost. @returns the undo */
  watch(listener: (connected: boolean) => void): () => void
}

/** RESP's mark of a bulk string, `$`. */
const AS_BUFFERS = { 36: Buffer }

const byClient = new WeakMap<RedisClient, Commands>()

function createCommands(client: RedisClient): Commands {
  const sha = createHash('sha1').update(SCRIPT).digest('hex')
  const listeners = new Set<(connected: boolean) => void>()
  /** Takes commands back out of the client's queue. workerd allows none to be made at start-up. */
  let unsent: AbortController | undefined
  let endFirstAttempt: (() => void) | undefined
  let firstAttempt = client.isReady
    ? undefined
    : new Promise<void>((resolve) => (endFirstAttempt = resolve))

  function announce(connected: boolean): void {
    firstAttempt = undefined
    endFirstAttempt?.()
    if (!connected) {
      unsent?.abort()
      unsent = undefined
    }
    for (const listener of listeners) listener(connected)
  }

  async function send(command: (string | Buffer)[]): Promise<unknown> {
    if (!client.isReady) {
      const why = client.isOpen ? 'has lost its connection' : 'is not connected'
      throw new Error(`fetch-cache: the Redis client ${why}`)
    }
    unsent ??= new AbortController()
    setMaxListeners(0, unsent.signal)
    return client.sendCommand(command, { typeMapping: AS_BUFFERS, abortSignal: unsent.signal })
  }

  client.on('ready', () => announce(true))
  client.on('end', () => announce(false))
  // Without a listener, a lost connection would also end the process.
  client.on('error', () => client.isReady || announce(false))

  return {
    send,
    evaluate: (args) =>
      send(['EVALSHA', sha, '0', ...args]).catch((error: unknown) => {
        if (!String(error).includes('NOSCRIPT')) throw error
        return send(['EVAL', SCRIPT, '0', ...args])
      }),
    connecting: () => (client.isOpen ? firstAttempt : undefined),
    watch(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
}

/** One for each client, however many caches use it: Node warns of a leak at eleven listeners. */
export function commandsOf(client: RedisClient): Commands {
  const commands = byClient.get(client) ?? createCommands(client)
  byClient.set(client, commands)
  return commands
}
