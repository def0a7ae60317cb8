import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startRemoteControl } from './remote-control.js'

function findMiniBrowser() {
  const places = readdirSync('/usr/lib').flatMap((folder) =>
    ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`),
  )
  const found = process.env.WEBKIT_PATH ?? places.find((place) => existsSync(place))
  if (!found) throw new Error('No MiniBrowser: install webkit2gtk-driver, or set WEBKIT_PATH')
  return found
}

/**
 * Starts WebKitGTK on a virtual screen. All but loopback goes to `proxy`.
 * Not through WebDriver, whose sessions have no HTTP cache and keep IndexedDB in memory.
 */
export async function launchWebKit(proxy) {
  const program = findMiniBrowser()
  const remote = await startRemoteControl()
  const opener = remote.newPage(remote.url)
  const home = await mkdtemp(join(tmpdir(), 'fetch-cache-webkit-'))
  const options = [
    `--proxy=${proxy}`,
    '--ignore-host=127.0.0.1',
    '--javascript-can-open-windows-automatically=true',
  ]
  const browser = spawn('xvfb-run', ['-a', program, ...options, opener.url], {
    // A process group of its own, so that the screen ends with it.
    detached: true,
    stdio: 'ignore',
    env: { PATH: process.env.PATH, HOME: home, TMPDIR: home },
  })
  await once(browser, 'spawn')
  const exited = once(browser, 'exit')

  return {
    script: remote.script,
    async newTab() {
      await Promise.race([
        opener.evaluate('true'),
        exited.then(([code]) => Promise.reject(new Error(`WebKit exited with code ${code}`))),
      ])
      let page
      return {
        async goto(url) {
          const previous = page
          page = remote.newPage(url)
          const target = JSON.stringify(page.url)
          if (previous) await previous.leave(`location.replace(${target})`)
          else await opener.evaluate(`void open(${target})`)
        },
        evaluate: (expression) => page.evaluate(expression),
        close: () => page.leave('close()'),
      }
    },
    async close() {
      if (browser.pid && browser.exitCode === null) process.kill(-browser.pid)
      await exited
      await remote.close()
      await rm(home, { recursive: true, force: true, maxRetries: 5 })
    },
  }
}
