import { expect, test } from 'vitest'
import { html, stopWorkers, stored } from './app.js'
import { withWorker } from './site.js'

const start = withWorker()
const FRESH = { 'cache-control': 'max-age=600' }

async function go(page, url) {
  await page.goto(url)
  return page.title()
}

function click(page, selector) {
  return Promise.all([page.waitForNavigation(), page.click(selector)])
}

test('serves a page from the cache until the app evicts it', async () => {
  const { page, context, url, run } = await start(({ number }) => html(number, FRESH))
  const tab = await context.newPage()
  expect(await go(tab, `${url}/a`)).toBe('1')
  await stored(page, '/a')
  await tab.goto('about:blank')
  const hit = await tab.goto(`${url}/a`)
  expect(hit.headers()['cache-status']).toContain('fetch-cache; hit')
  // The browser's own cache has a fresh copy too, which must not come back.
  await run(() => cache.evict('/a'))
  await tab.goto('about:blank')
  expect(await go(tab, `${url}/a`)).toBe('2')
})

test('follows a redirect, and caches where it led', async () => {
  const { page, context, url, requests } = await start((request) =>
    request.url === '/old'
      ? { status: 302, headers: { location: '/new' } }
      : html(request.number, FRESH),
  )
  const tab = await context.newPage()
  expect(await go(tab, `${url}/old`)).toBe('2')
  await stored(page, '/new')
  expect(await go(tab, `${url}/old`)).toBe('2')
  expect(tab.url()).toBe(`${url}/new`)
  expect(requests.map((request) => request.url)).toEqual(['/old', '/new', '/old'])
})

test('sends a form, and then shows the page anew', async () => {
  const form = '<form method="post"><input name="a" value="é"><button>Send</button></form>'
  const { page, url, requests } = await start(({ method, number }) =>
    method === 'POST'
      ? { status: 303, headers: { location: '/list' } }
      : html(number, { ...FRESH, 'content-type': 'text/html; charset=utf-8' }, form),
  )
  expect(await go(page, `${url}/list`)).toBe('1')
  await click(page, 'button')
  expect(requests[1]).toMatchObject({ method: 'POST', body: 'a=%C3%A9' })
  expect(await page.title()).toBe('3')
})

test('does not pass off a link or form on another site as the site’s own', async () => {
  const { page, url, otherSite, requests } = await start(({ number }) =>
    html(
      number,
      { 'set-cookie': 'session=1; SameSite=Strict', 'cache-control': 'max-age=0', etag: '"a"' },
      `<a href="${url}/to">Link</a><form method="post" action="${url}/to"><button>Send</button></form>`,
    ),
  )
  for (const from of [url, otherSite]) {
    for (const selector of ['a', 'a', 'button']) {
      await page.goto(`${from}/from`)
      await click(page, selector)
    }
  }
  const seen = requests
    .filter((request) => request.url === '/to')
    .map(({ headers }) => [
      headers['sec-fetch-mode'],
      headers['sec-fetch-site'],
      headers.cookie,
      headers.origin,
    ])
  const own = ['navigate', 'same-origin', 'session=1']
  const foreign = ['navigate', 'cross-site', undefined]
  expect(seen).toEqual([
    [...own, undefined],
    [...own, undefined],
    [...own, url],
    [...foreign, undefined],
    [...foreign, undefined],
    [...foreign, otherSite],
  ])
})

test('keeps a repeated, redirected link from another site foreign', async () => {
  const { page, url, otherSite, requests } = await start((request) =>
    request.url === '/leave'
      ? { status: 302, headers: { location: '/left' } }
      : html(request.number, {}, `<a href="${url}/leave">Link</a>`),
  )
  for (const path of ['/first', '/second']) {
    await page.goto(otherSite + path)
    await click(page, 'a')
  }
  const sent = requests.filter((request) => request.url === '/leave')
  expect(sent.map(({ headers }) => headers['sec-fetch-site'])).toEqual(['cross-site', 'cross-site'])
})

test.each([
  ['max-age=0', {}],
  ['no-cache', { rules: [{ match: '*', strategy: 'network-first' }] }],
])('opens and reloads a %s page offline, in a restarted worker', async (value, options) => {
  const headers = { 'cache-control': value }
  const { page, context, url, server } = await start(
    (request) =>
      request.url === '/app.js'
        ? { headers, body: 'document.title += " and its script"' }
        : html('the page', headers, '<script src="/app.js"></script>'),
    options,
  )
  const tab = await context.newPage()
  await tab.goto(`${url}/a`)
  await Promise.all([stored(page, '/a'), stored(page, '/app.js')])
  await server.close()
  await stopWorkers(page)
  await tab.goto('about:blank')
  expect(await go(tab, `${url}/a`)).toBe('the page and its script')
  await tab.reload()
  expect(await tab.title()).toBe('the page and its script')
  await expect(tab.goto(`${url}/never-seen`)).rejects.toThrow('ERR_FAILED')
})
