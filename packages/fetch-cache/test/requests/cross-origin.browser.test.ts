import { expect, test } from 'vitest'
import { withChromium } from '../support/browser.js'
import { control, serve } from '../support/server.js'

const visit = withChromium()
const as = (token) => ({ headers: { authorization: token } })

/** An API on another origin. It exposes no header, and allows only the request headers given. */
async function api(answer, allowed = '') {
  const cors = {
    'access-control-allow-origin': '*',
    'access-control-allow-headers': allowed,
    'access-control-max-age': '600',
  }
  const server = await serve((request) => {
    const reply = request.method === 'OPTIONS' ? {} : answer(request)
    return { ...reply, headers: { ...reply.headers, ...cors } }
  })
  return {
    ...server,
    sent: (method) => server.requests.filter((request) => request.method === method),
  }
}

test('an API that allows and exposes nothing is cached and revalidated, with no preflight', async () => {
  const { url, requests } = await api(() => control('max-age=60', { etag: '"a"' }))
  const tab = await (await visit()).openTab()
  expect([await tab.get(url), await tab.get(url)]).toMatchObject([
    { outcome: 'miss' },
    { outcome: 'hit' },
  ])
  await tab.run(() => cache.flush().then(() => cache.invalidate('*')))
  await tab.reload()
  expect(await tab.get(url)).toMatchObject({ reason: 'invalidated', status: 200, text: '1' })
  expect(requests.map(({ method, status }) => `${method} ${status}`)).toEqual([
    'GET 200',
    'GET 304',
  ])
})

test.each([control('no-store'), control('no-cache', { etag: '"a"' }), {}])(
  'five authorized reads of %j cost at most two preflights',
  async (reply) => {
    const { url, sent } = await api(() => reply, 'authorization')
    const tab = await (await visit()).openTab()
    for (let count = 0; count < 5; count++) await tab.get(url, as('a'))
    expect(sent('GET')).toHaveLength(5)
    expect(sent('OPTIONS').length).toBeLessThanOrEqual(2)
  },
)

test.each(['max-age=60', 'no-cache'])(
  "with %s and equal ETags, the browser's copy never goes to another user",
  async (value) => {
    const { url } = await api(
      ({ headers }) =>
        control(value, { etag: '"same"' }, { body: headers.authorization ?? 'nobody' }),
      'authorization',
    )
    const { openTab } = await visit()
    const [one, two] = [await openTab(), await openTab()]
    for (const [tab, token] of [
      [one, 'a'],
      [one, 'b'],
      [one, 'a'],
      [one],
      [two, 'b'],
      [one],
      [two, 'a'],
      [one, 'b'],
      [two],
      [one, 'a'],
      [two],
    ]) {
      await tab.run(() => cache.invalidate('*'))
      expect((await tab.get(url, token && as(token))).text).toBe(token ?? 'nobody')
      await tab.run(() => cache.flush())
    }
    await one.get(url, as('a'))
    await one.reload()
    await one.run(() => cache.invalidate('*'))
    expect((await one.get(url)).text).toBe('nobody')
  },
)

test("a hidden Vary is taken to name all of the caller's headers but tracing", async () => {
  const { url } = await api(
    ({ headers }) =>
      control('max-age=60', { vary: 'x-lang' }, { body: headers['x-lang'] ?? 'none' }),
    'x-lang, traceparent',
  )
  const tab = await (await visit()).openTab()
  await tab.get(url)
  expect((await tab.get(url, { headers: { 'x-lang': 'fr', traceparent: '1' } })).text).toBe('fr')
  expect(await tab.get(url, { headers: { 'x-lang': 'fr', traceparent: '2' } })).toMatchObject({
    outcome: 'hit',
    text: 'fr',
  })
  expect(await tab.get(url)).toMatchObject({ outcome: 'hit', text: 'none' })
})

test('a background refresh tells whether the body changed, with no validator to read', async () => {
  const bodies = ['same', 'same', 'new']
  const { url } = await api(({ number }) => ({ body: bodies[number - 1] }))
  const tab = await (
    await visit()
  ).openTab({ rules: [{ match: '*', strategy: 'stale-while-revalidate' }] })
  for (const count of [1, 2, 3]) {
    await tab.get(url)
    await expect.poll(() => tab.heard('store')).toHaveLength(count)
  }
  expect((await tab.heard('store')).map(({ changed }) => changed)).toEqual([true, false, true])
})

test('a stored URL that starts to redirect to another origin still works', async () => {
  const { url } = await api(() => ({ body: 'moved' }))
  const { openTab } = await visit(({ number }) =>
    number === 1
      ? control('no-cache', { etag: '"a"' })
      : { status: 302, headers: { location: url } },
  )
  const tab = await openTab()
  await tab.get('/data')
  expect((await tab.get('/data')).text).toBe('moved')
})

test('an opaque response is passed through', async () => {
  const { url } = await serve(control('max-age=60'))
  const tab = await (await visit()).openTab()
  expect(await tab.get(url, { mode: 'no-cors' })).toMatchObject({
    status: 0,
    outcome: 'bypass',
    reason: 'opaque',
  })
})
