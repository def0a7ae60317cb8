// Finds and launches the Chromium of every suite. Run as a script, it installs one if there is none.
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
]

/** @returns {string | undefined} */
export function findChromium() {
  const chosen = process.env.CHROME_PATH
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH names no file: ${chosen}`)
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))
  return chosen || [...onPath, ...PLACES, chromium.executablePath()].find(existsSync)
}

/** A name for loopback that browsers do not count as a secure context. */
export const INSECURE_HOST = 'insecure.test'

/**
 * The launch options, for a tool that launches the browser itself.
 * @param {string[]} args more flags
 * @returns {{ executablePath: string | undefined, args: string[] }}
 */
export function launchOptions(args = []) {
  return {
    executablePath: findChromium(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--no-proxy-server',
      `--host-resolver-rules=MAP ${INSECURE_HOST} 127.0.0.1`,
      ...args,
    ],
  }
}

/**
 * A Playwright browser. Its contexts keep their storage in memory.
 * @param {{ args?: string[] }} options
 */
export function launchChromium({ args } = {}) {
  return chromium.launch(launchOptions(args))
}

/**
 * A Playwright context whose storage and HTTP cache are on disk, and outlast the browser.
 * @param {string} folder
 * @param {{ args?: string[] }} options
 */
export function launchWithProfile(folder, { args } = {}) {
  return chromium.launchPersistentContext(folder, launchOptions(args))
}

/**
 * A Puppeteer browser, for tests of the back/forward cache, which Playwright turns off.
 * @param {import('puppeteer-core').LaunchOptions} options
 */
export async function launchWithPuppeteer({ args = [], ...options } = {}) {
  const { launch } = await import('puppeteer-core')
  // Chromium's sandbox refuses to start as root.
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  return launch({ ...launchOptions([...sandbox, ...args]), ...options })
}

/** @param {string} command @param {string[]} args */
function run(command, args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  execFileSync(command, args, { stdio: 'inherit', env, shell: process.platform === 'win32' })
}

if (process.argv[1] === fileURLToPath(import.meta.url) && !findChromium()) {
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    console.log("No Chrome or Chromium found. Installing Debian's chromium.")
    run('apt-get', ['update', '-qq'])
    run('apt-get', ['install', '-y', '-qq', 'chromium'])
  } else {
    console.log("No Chrome or Chromium found. Installing Playwright's.")
    run('npx', ['playwright', 'install', 'chromium'])
  }
}
