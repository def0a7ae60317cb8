import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { env } from './run.js'

/**
 * Starts a server, and waits until it prints its port: the first group of `portPattern`.
 * `output()` gives all that it has printed.
 */
export async function startServer(
  cwd: string,
  [command, ...args]: string[],
  portPattern: RegExp,
  variables: Record<string, string> = {},
) {
  // In a process group of its own, since a runtime's command may be a wrapper that starts it.
  const child = spawn(command, args, { cwd, env: { ...env, ...variables }, detached: true })
  const ended = once(child, 'close')
  let output = ''
  const port = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk
        const found = portPattern.exec(output)
        if (found) resolve(found[1])
      })
    }
    ended.then(() => reject(new Error(`${command} did not start:\n${output}`)), reject)
  })
  return {
    url: `http://127.0.0.1:${String(port)}`,
    output: () => output,
    async stop() {
      if (child.exitCode === null && !child.signalCode) process.kill(-child.pid!, 'SIGKILL')
      await ended
    },
  }
}
