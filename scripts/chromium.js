// Finds and launches the Chromium of every suite. Run as a script, it installs what is missing.
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const SHELL_NAMES = ['chromium-headless-shell', 'chrome-headless-shell']
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
]

/** A name for loopback that browsers do not count as a secure context. */
export const INSECURE_HOST = 'insecure.test'

/** @param {string[]} names */
function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

function chosenBrowser() {
  const chosen = process.env.CHROME_PATH
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH names no file: ${chosen}`)
  return chosen
}

/** The browser as users have it. */
function findFullBrowser() {
  return chosenBrowser() || onPath(NAMES) || [...PLACES, chromium.executablePath()].find(existsSync)
}

/**
 * The same engine without the browser's windows, where it is installed. Each test opens a context
 * of its own, which takes the headless shell a quarter of the time.
 */
function findShell() {
  return chosenBrowser() || onPath(SHELL_NAMES)
}

/**
 * The launch options, for a tool that launches the browser itself.
 * @param {string[]} args more flags
 * @param {string | undefined} executablePath
 */
export function launchOptions(args = [], executablePath = findShell() ?? findFullBrowser()) {
  return {
    executablePath,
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
 * @param {{ args?: string[], full?: boolean }} options `full` never takes the headless shell
 */
export function launchChromium({ args, full = false } = {}) {
  return chromium.launch(launchOptions(args, full ? findFullBrowser() : undefined))
}

/**
 * A Playwright context of the full browser, whose storage and HTTP cache are on disk.
 * @param {string} folder
 * @param {{ args?: string[] }} options
 */
export function launchWithProfile(folder, { args } = {}) {
  return chromium.launchPersistentContext(folder, launchOptions(args, findFullBrowser()))
}

/**
 * The full browser under Puppeteer, for tests of the back/forward cache, which Playwright turns off.
 * @param {import('puppeteer-core').LaunchOptions} options
 */
export async function launchWithPuppeteer({ args = [], ...options } = {}) {
  const { launch } = await import('puppeteer-core')
  // Chromium's sandbox refuses to start as root.
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  return launch({ ...launchOptions([...sandbox, ...args], findFullBrowser()), ...options })
}

/** @param {string} command @param {string[]} args */
function run(command, args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  execFileSync(command, args, { stdio: 'inherit', env, shell: process.platform === 'win32' })
}

function installWhatIsMissing() {
  if (findFullBrowser() && findShell()) return
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    console.log("Installing Debian's chromium and chromium-headless-shell.")
    try {
      run('apt-get', ['update', '-qq'])
      run('apt-get', ['install', '-y', '-qq', 'chromium', 'chromium-headless-shell'])
    } catch {
      console.log('They could not be installed.')
    }
  }
  if (findFullBrowser()) return
  console.log("No Chrome or Chromium found. Installing Playwright's.")
  run('npx', ['playwright', 'install', 'chromium'])
}

if (process.argv[1] === fileURLToPath(import.meta.url)) installWhatIsMissing()
