import { existsSync, unlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { RedisClient } from './client.js'
import { digest } from './records.js'

/** A mark that Redis has missed a change, for the other processes of this machine. */
export interface Note {
  leave(): void
  /** Removes it. @returns whether it was there */
  take(): boolean
}

/** An empty file, which outlasts a process that exits before it reaches Redis again. */
export function createNote(client: RedisClient, channel: string): Note {
  const { host = 'localhost', port = 6379, path } = Object(client.options?.socket)
  const name = digest(JSON.stringify([path ?? [host, port], channel]))
  const file = join(tmpdir(), `fetch-cache-behind-${name}`)

  function attempt(action: () => void): boolean {
    try {
      action()
      return true
    } catch {
      // It is there already, or gone already, or this process may not write files.
      return false
    }
  }

  return {
    // `wx` does not follow a link that someone else has put in the shared folder.
    leave: () => void attempt(() => writeFileSync(file, '', { flag: 'wx' })),
    take: () => existsSync(file) && attempt(() => unlinkSync(file)),
  }
}
