// Finds the browser that the tests use. Run as a script, it installs one if there is none.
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

/**
 * Playwright's launch options for that browser.
 * @returns {{ executablePath: string | undefined, args: string[] }}
 */
export function launchOptions() {
  return {
    executablePath: findChromium(),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync'],
  }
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
