import { gzipSync } from 'node:zlib'
import { getRequestListener } from '@hono/node-server'
import compression from 'compression'
import express from 'express'
import { Hono } from 'hono'
import { etag } from 'hono/etag'
import { describe, expect, test } from 'vitest'
import { withChromium } from '../support/browser.js'
import { setUp } from '../support/cache.js'
import { serve } from '../support/server.js'

const BODY = 'compressible '.repeat(500)
const HEADERS = { 'cache-control': 'no-cache', 'content-type': 'text/plain' }

const servers = {
  Express: express()
    .use(compression())
    .get('/data', (_, res) => res.set(HEADERS).send(BODY)),
  Hono: getRequestListener(
    new Hono().use(etag()).get('/data', (c) => c.body(BODY, 200, HEADERS)).fetch,
    { overrideGlobalObjects: false },
  ),
  'a server that weakens its ETag when it compresses, as nginx does'(req, res) {
    if (req.headers['if-none-match']?.replace('W/', '') === '"v1"')
      res.writeHead(304, { etag: '"v1"' }).end()
    else
      res
        .writeHead(200, {
          ...HEADERS,
          etag: 'W/"v1"',
          'content-encoding': 'gzip',
          vary: 'Accept-Encoding',
        })
        .end(gzipSync(BODY))
  },
}

const visit = withChromium()

describe.each(Object.entries(servers))('%s answers a revalidation with a real 304', (_, app) => {
  async function expect304s(connect) {
    const responses = []
    const get = await connect((req, res) => (responses.push(res), app(req, res), true))
    expect([await get(), await get(), await get()]).toMatchObject(
      ['miss', 'revalidated', 'revalidated'].map((outcome) => ({
        outcome,
        status: 200,
        text: BODY,
      })),
    )
    expect(responses.map(({ statusCode }) => statusCode)).toEqual([200, 304, 304])
  }

  test('in Node', () =>
    expect304s(async (before) => {
      const [{ url }, { get }] = [await serve(undefined, before), await setUp()]
      return () => get(`${url}/data`)
    }))

  test('in Chromium', () =>
    expect304s(async (before) => {
      const tab = await (await visit(undefined, { before })).openTab()
      return () => tab.get('/data')
    }))
})
