import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { installCopy } from '../support/app.js'
import { startOrigin } from '../support/origin.js'
import { run } from '../support/run.js'
import { startServer } from '../support/server-process.js'

let app
let origin
const bin = (name) => join(app, 'node_modules/.bin', name)

beforeAll(async () => {
  origin = await startOrigin()
  app = await installCopy('test/fixtures/server', { only: 'core' })
  // As Wrangler bundles a worker.
  const options = '--bundle --format=esm --conditions=workerd,worker,browser --outfile=worker.js'
  await run(app, bin('esbuild'), 'workerd.js', ...options.split(' '))
})
afterAll(() => origin?.close())

async function workerd(date: string) {
  const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "origin", external = (address = "${new URL(origin.url).host}", http = ())),
        (name = "app", worker = (
          modules = [(name = "worker.js", esModule = embed "worker.js")],
          compatibilityDate = "${date}",
          bindings = [(name = "ORIGIN", text = "${origin.url}")],
          globalOutbound = "origin",
        )),
      ],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "app")],
    );`
  await writeFile(join(app, `${date}.capnp`), config)
  return [bin('workerd'), 'serve', `${date}.capnp`, '--control-fd=1']
}

const DENO = ['run', '--allow-net=127.0.0.1', '--allow-env', '--allow-read=.']
const RUNTIMES = {
  // It has no `FinalizationRegistry`, and refuses `cache: 'no-cache'`.
  'workerd, as of 2025-01-01': () => workerd('2025-01-01'),
  'workerd, as of 2026-12-01': () => workerd('2026-12-01'),
  Bun: () => [bin('bun'), 'bun.js'],
  Deno: () => [bin('deno'), ...DENO, 'deno.js'],
  'Deno with --location': () => [bin('deno'), ...DENO, `--location=${origin.url}`, 'deno.js'],
  'Deno in a Worker': () => [bin('deno'), ...DENO, 'deno-worker.js'],
}

describe.each(Object.keys(RUNTIMES))('%s', (runtime) => {
  let server
  beforeAll(async () => {
    const variables = { ORIGIN: origin.url, DENO_DIR: join(app, '.deno') }
    server = await startServer(app, await RUNTIMES[runtime](), /"port":(\d+)\}/, variables)
  })
  afterAll(() => server?.stop())

  describe.each(['memory', 'unstorage'])('with %s', (cache) => {
    const newPath = (kind) => `/${kind}/${crypto.randomUUID()}`
    const first = (outcome) => ({ outcome, text: 'vérsion 1' })

    /** Each call is a visitor of its own, which in workerd owns the I/O that it starts. */
    async function visit(path, { method = 'GET', query = '' } = {}) {
      const response = await fetch(`${server.url}${path}?cache=${cache}${query}`, { method })
      expect(response.status, server.output()).toBe(200)
      return response.json()
    }

    test('a miss, a hit and a write', async () => {
      const path = newPath('fresh')
      expect([await visit(path), await visit(path)]).toEqual([first('miss'), first('hit')])
      await visit(path, { method: 'POST' })
      expect(await visit(path)).toEqual({ outcome: 'miss', text: 'vérsion 2' })
      expect(origin.statusesOf(path)).toEqual([200, 200])
    })

    test('a 304', async () => {
      const path = newPath('no-cache')
      expect([await visit(path), await visit(path)]).toEqual([first('miss'), first('revalidated')])
      expect(origin.statusesOf(path)).toEqual([200, 304])
    })

    test('a refresh in the background', async () => {
      const path = newPath('swr')
      await visit(path)
      origin.change(path)
      const answer = origin.holdHeaders(path)
      expect(await visit(path)).toEqual(first('stale'))
      // The refresh has to outlive the visitor who began it.
      await visit(newPath('fresh'))
      answer()
      await expect
        .poll(() => visit(path, { query: '&stored' }))
        .toMatchObject({ text: 'vérsion 2' })
    })

    test('the cache is a shared one', async () => {
      const path = newPath('private')
      await visit(path)
      expect(await visit(path)).toEqual({ ...first('miss'), notStored: 'private' })
    })

    test('many visitors at once each read their own write', async () => {
      const common = newPath('fresh')
      const visitors = Array.from({ length: 20 }, async () => {
        const own = `${newPath('fresh')}/item`
        const texts = [(await visit(common)).text, (await visit(own)).text]
        await visit(own, { method: 'POST' })
        return [...texts, (await visit(own)).text]
      })
      const expected = Array(20).fill(['vérsion 1', 'vérsion 1', 'vérsion 2'])
      expect(await Promise.all(visitors)).toEqual(expected)
    })

    test('a visitor who reads only the status does not fail the next one', async () => {
      const path = newPath('fresh')
      const finish = origin.holdBody(path)
      expect(await visit(path, { query: '&status-only' })).toEqual({ status: 200 })
      const next = visit(path)
      // A round trip for another path gives the next visitor time to arrive before the body ends.
      await visit(newPath('fresh'))
      finish()
      expect(await next).toMatchObject({ text: 'vérsion 1' })
    })
  })

  test('the runtime reported no error', () => {
    expect(server.output()).not.toMatch(/error|exception/i)
  })
})
