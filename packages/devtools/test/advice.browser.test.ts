import { once } from 'node:events'
import jsonServer from 'json-server'
import { describe, expect, onTestFinished, test } from 'vitest'
import { button, column, request, row, setUpBrowser, tab } from './browser.js'

const { openWith, site } = setUpBrowser()

const snippets = (page) => expect.poll(() => page.locator('code').allTextContents())

/** Replaces the page's cache by one with a rule that the panel gave. */
const adoptRule = (page, rule) =>
  page.evaluate(`void (window.cache = createFetchCache({ name: 'ruled', rules: [${rule}] }))`)

describe('Routes', () => {
  test('groups requests, with each route’s figures and the reason for its misses', async () => {
    site().routes.set('/api/balance', { headers: { 'cache-control': 'no-store' } })
    site().routes.set('/api/big', { body: 'x'.repeat(6_000_000) })
    const issues = ['/api/issues/1', '/api/issues/2', '/api/issues/1', '/api/issues/2']
    const page = await openWith([...issues, ...Array(3).fill('/api/balance'), '/api/big'])
    await tab(page, 'Routes').click()
    await column(page, 'url').toEqual(['/api/balance', '/api/issues/:id', '/api/big'])
    await column(page, 'requests').toEqual(['3', '4', '1'])
    await column(page, 'share').toEqual(['0%', '50%', '0%'])
    await column(page, 'size').toEqual(['–', '40 B', '–'])
    await column(page, 'cache').toEqual(['–', expect.stringMatching(/\d m?s/), '–'])
    await column(page, 'why').toEqual([
      'The server sent no-store.',
      'The cache had no copy.',
      'The body is over the size limit.',
    ])
    await button(page, 'Reset statistics').click()
    await page.getByText('No requests yet').waitFor()
  })

  test('names no-cache for json-server on another origin, and its header and rule work', async () => {
    const app = jsonServer.create()
    app.use(jsonServer.defaults({ logger: false }))
    app.use(jsonServer.router({ posts: [{ id: 1 }, { id: 2 }, { id: 3 }] }))
    const server = app.listen(0, '127.0.0.1')
    await once(server, 'listening')
    onTestFinished(() => void server.close().closeAllConnections())
    const posts = `http://127.0.0.1:${server.address().port}/posts`
    const twice = (page) =>
      page.evaluate(
        async (url) => [(await get(url)).outcome, (await get(url)).outcome],
        `${posts}/1`,
      )

    const page = await openWith(
      [1, 2, 3, 1].map((id) => `${posts}/${id}`),
      {
        permissions: ['clipboard-read', 'clipboard-write'],
      },
    )
    await tab(page, 'Advice 1').click()
    await page.getByRole('heading', { name: 'The server sends Cache-Control: no-cache' }).waitFor()
    expect(await page.locator('.panel').textContent()).not.toContain('ETag')
    await tab(page, 'Routes').click()
    await row(page, /posts\/:id 4 0%.*The server sends Cache-Control: no-cache/).click()
    expect(await page.locator('.panel').textContent()).not.toContain('ETag')
    await button(page, 'Copy rule').click()
    await page.getByText('Copied the rule.').waitFor()
    const rule = await page.evaluate(() => navigator.clipboard.readText())
    expect(rule).toBe(`{ match: '${posts}/:id', ttlMs: 60_000 }`)

    expect(await twice(page)).toEqual(['miss', 'miss'])
    await adoptRule(page, rule)
    expect(await twice(page)).toEqual(['miss', 'hit'])
  })

  test.each([['/api/feed?0.123456789012', 'key: ']])(
    'gives a rule that works for the changing query of %s',
    async (start, option) => {
      const page = await openWith([1, 2, 3].map((value) => start + value))
      await tab(page, 'Routes').click()
      await row(page, 'changes with each request').click()
      await snippets(page).toEqual([expect.stringContaining(option)])
      await adoptRule(page, await page.locator('code').textContent())
      await request(page, `${start}4`)
      expect(await page.evaluate((url) => get(url), `${start}5`)).toMatchObject({ outcome: 'hit' })
    },
  )
})
