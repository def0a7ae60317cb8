import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { createClient } from 'redis'
import { onTestFinished, TestRunner, vi } from 'vitest'
import { folder } from './folder.js'

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server.address().port
}

async function freePort() {
  const server = createServer()
  const port = await listening(server)
  await once(server.close(), 'close')
  return port
}

/** A client that reconnects at once, and is closed after the test. */
export async function clientOf(url, options, create = createClient) {
  const client = create({ url, socket: { reconnectStrategy: 20 }, ...options })
  client.on('error', () => {})
  onTestFinished(() => {
    if (client.isOpen) client.destroy()
  })
  return client.connect()
}

/** A real redis-server for one test, which keeps its data through a restart. */
export async function startRedis() {
  if (!process.env.REQUIRE_REDIS && spawnSync('redis-server', ['--version']).error) {
    TestRunner.getCurrentTest().context.skip('redis-server is not installed')
  }
  const { base } = folder()
  // The store's temporary files then go with the folder.
  vi.stubEnv('TMPDIR', base)
  const port = await freePort()
  const url = `redis://127.0.0.1:${port}`
  let child

  function start() {
    const args = ['--bind', '127.0.0.1', '--port', port, '--dir', base, '--save', '3600 1']
    child = spawn('redis-server', args.map(String), { stdio: ['ignore', 'pipe', 'inherit'] })
    return new Promise((resolve, reject) => {
      let output = ''
      child.stdout.on('data', (text) => /Ready to accept/.test((output += text)) && resolve())
      child.on('error', (cause) => reject(new Error('These tests need redis-server', { cause })))
      child.on('exit', () => reject(new Error(output)))
    })
  }

  async function stop(signal = 'SIGTERM') {
    if (child.kill(signal)) await once(child, 'exit')
  }

  onTestFinished(async () => {
    vi.unstubAllEnvs()
    await stop('SIGKILL')
  })
  await start()
  return {
    url,
    port,
    start,
    stop,
    pause: () => child.kill('SIGSTOP'),
    resume: () => child.kill('SIGCONT'),
    client: (options, create) => clientOf(url, options, create),
  }
}

/** A way to Redis that a test can cut while Redis goes on. */
export async function startProxy(port) {
  const sockets = new Set()
  let isCut = false
  const server = createServer((near) => {
    if (isCut) return near.destroy()
    const far = connect(port, '127.0.0.1')
    for (const socket of [near, far]) {
      sockets.add(socket)
      socket.on('error', () => {}).on('close', () => [near, far].map((one) => one.destroy()))
    }
    near.pipe(far).pipe(near)
  })
  function cut() {
    isCut = true
    for (const socket of sockets) socket.destroy()
  }
  onTestFinished(() => {
    cut()
    server.close()
  })
  const url = `redis://127.0.0.1:${await listening(server)}`
  return { url, cut, mend: () => (isCut = false) }
}
