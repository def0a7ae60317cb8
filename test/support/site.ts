import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { onTestFinished } from 'vitest'
import { launchChromium } from '../../scripts/chromium.js'
import { env } from './run.js'

/** Serves an app with its own Vite and opens it in Chromium, until the test ends. */
export async function openApp(app: string, mode: 'dev' | 'preview') {
  const server = spawn(process.execPath, [join(app, 'serve.js'), mode], {
    cwd: app,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const ended = once(server, 'exit')
  onTestFinished(async () => {
    server.kill()
    await ended
  })
  const { value: url } = await createInterface(server.stdout)[Symbol.asyncIterator]().next()
  if (!url) throw new Error(`Vite's ${mode} server did not start`)

  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const errors: string[] = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  await page.goto(url)
  return { page, errors }
}
