import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { expect, onTestFinished, test } from 'vitest'
import { bundleExample, runExample } from '../outbox/examples.js'
import { poll } from '../outbox/site.js'
import { withChromium } from '../support/browser.js'
import { control } from '../support/server.js'

const visit = withChromium()
const FRESH = control('max-age=3600')
const WATCH = `
  import { getDefaultCache as theCache } from '@fetch-cache/core'
  globalThis.cache = theCache()
  cache.subscribe((event) => events.push(event))`

async function expectInvalidation(tab, send) {
  await tab.heard('invalidate')
  await tab.get('/api/todos')
  expect(await tab.get('/api/todos')).toMatchObject({ outcome: 'hit', text: '1' })
  send()
  await poll(() => tab.get('/api/todos')).toMatchObject({ text: '2' })
}

test("the guide's example follows its Hono server", async () => {
  const server = await bundleExample('live.md', 'streamSSE')
  const { app, announce } = await import(`data:text/javascript,${encodeURIComponent(server)}`)
  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false })
  const before = (req, res) => req.url === '/api/events' && (void listener(req, res), true)
  const tab = await (await visit(FRESH, { before })).openTab(null)
  await runExample(tab, await bundleExample('live.md', 'const stop', WATCH))
  await expectInvalidation(tab, () => announce('tag:labels', '/api/todos'))
})

test("the guide's WebSocket recipe invalidates what it is told", async () => {
  const server = createServer().listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  const upgrading = once(server, 'upgrade')
  const tab = await (await visit(FRESH)).openTab(null)
  await runExample(tab, await bundleExample('live.md', 'WebSocket', WATCH))
  await tab.run((url) => example.follow(url), `ws://127.0.0.1:${server.address().port}`)

  // The handshake and one short text frame of RFC 6455.
  const [{ headers }, socket] = await upgrading
  onTestFinished(() => void socket.destroy())
  const accept = createHash('sha1')
    .update(`${headers['sec-websocket-key']}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`)
    .digest('base64')
  socket.write(
    `HTTP/1.1 101 OK\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: ${accept}\r\n\r\n`,
  )
  const text = Buffer.from('/api/labels\n/api/todos')
  await expectInvalidation(tab, () => socket.write(Buffer.from([0x81, text.length, ...text])))
})
