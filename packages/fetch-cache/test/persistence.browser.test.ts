import { describe, expect, test } from 'vitest'
import { INSECURE_HOST, withChromium } from './support/browser.js'
import { control, gate } from './support/server.js'

const visit = withChromium()
const HOUR = control('max-age=3600')
const as = (token) => ({ headers: { authorization: token } })
const paths = (tab) =>
  tab.run(async () => (await cache.entries()).map(({ url }) => new URL(url).pathname).sort())

async function stored(tab, ...urls) {
  for (const url of urls) await tab.get(url)
  await tab.run(() => cache.flush())
}

describe('one tab', () => {
  test('loads Dexie on first use, and has a hit after a reload', async () => {
    const tab = await (await visit(HOUR)).openTab()
    const loadedDexie = () => tab.run(() => Symbol.for('Dexie') in globalThis)
    expect(await loadedDexie()).toBe(false)
    await stored(tab, '/a')
    expect(await loadedDexie()).toBe(true)
    await tab.reload()
    expect([await tab.get('/a'), await tab.get('/a')]).toMatchObject([
      { outcome: 'hit', source: 'store', text: '1' },
      { source: 'memory' },
    ])
  })

  test.each([
    'evict("/a")',
    'invalidate("/a*")',
    'clear()',
    'fetch("/a", { method: "POST" })',
    'invalidate(new URLPattern({ pathname: "/:name" }))',
  ])(
    "%s reaches what is only in storage, outlives a reload, and gets past the browser's copy",
    async (call) => {
      const { openTab, requests } = await visit(HOUR)
      const tab = await openTab()
      await stored(tab, '/a')
      await tab.reload()
      await tab.run(`cache.${call}`)
      await tab.reload()
      expect((await tab.get('/a')).text).toBe(String(requests.length))
      expect(requests.length).toBeGreaterThan(1)
    },
  )

  test.each([
    {},
    { caching: false },
    { caching: { strategy: 'network-only' } },
    { cache: 'force-cache' },
    { headers: { range: 'bytes=0-' } },
  ])("after evict, %j does not get the browser's copy", async (init) => {
    const tab = await (await visit(HOUR)).openTab()
    await tab.get('/a')
    expect(await tab.run(() => cache.evict('/a'))).toBe(1)
    expect((await tab.get('/a', init)).text).toBe('2')
  })

  test('a read that begins with an invalidation, before storage has it, is not served the stored copy', async () => {
    const tab = await (await visit(HOUR)).openTab()
    await stored(tab, '/a')
    await tab.reload()
    const [, count, read] = await tab.run(() =>
      Promise.all([get('/a'), cache.invalidate('/a'), get('/a')]),
    )
    expect([count, read.text]).toEqual([1, '2'])
  })

  test('a slow GET does not undo a PUT', async () => {
    const slow = gate()
    const { openTab, requests } = await visit(async ({ number }, res) => {
      if (number > 1) return { ...HOUR, body: 'new' }
      // Chromium would hold the PUT back behind a GET that has no headers yet.
      res.writeHead(200, HOUR.headers).write('o')
      await slow.opened
      res.end('ld')
    })
    const tab = await openTab()
    const early = tab.get('/a')
    await expect.poll(() => requests).toHaveLength(1)
    await tab.get('/a', { method: 'PUT' })
    expect((await tab.get('/a')).text).toBe('new')
    slow.open()
    expect((await early).text).toBe('old')
    await stored(tab)
    await tab.reload()
    expect(await tab.get('/a')).toMatchObject({ outcome: 'hit', text: 'new' })
  })

  test("a mutation that redirects does not get the browser's copy, and may be an iframe's Request", async () => {
    const { openTab, requests } = await visit(({ method }) =>
      method === 'POST' ? { status: 303, headers: { location: '/item' } } : HOUR,
    )
    const tab = await openTab()
    await tab.get('/item')
    const { text } = await tab.run(() => {
      const { Request } = document.body.appendChild(document.createElement('iframe')).contentWindow
      return get(new Request(`${location.origin}/edit`, { method: 'POST', body: 'x' }))
    })
    expect([text, requests[1].body]).toEqual(['3', 'x'])
  })

  test('what was read before the user was known is not kept for the next one', async () => {
    const tab = await (await visit(HOUR)).openTab()
    await stored(tab, '/me')
    await tab.run(() => cache.setScope('a', { keep: true }))
    await tab.reload()
    expect((await tab.get('/me')).text).toBe('2')
  })

  test('PATCH with If-Match makes the list be read again', async () => {
    const tab = await (await visit(HOUR)).openTab()
    await tab.get('/todos?page=2')
    await tab.get('/todos/1', { method: 'PATCH', headers: { 'if-match': '"a"' } })
    expect((await tab.get('/todos?page=2')).text).toBe('3')
  })

  test('clear() while a GET is in flight leaves nothing stored', async () => {
    const { openTab } = await visit(
      async () => (await tab.run(() => cache.clear()), { ...HOUR, body: 'private' }),
    )
    const tab = await openTab()
    await stored(tab, '/a')
    expect(await tab.run(() => dump())).not.toContain('private')
    expect(await paths(tab)).toEqual([])
  })

  test.each(['127.0.0.1', INSECURE_HOST])(
    "on %s, token B never gets token A's body, and neither is stored",
    async (host) => {
      const tab = await (
        await visit(control('max-age=3600', { etag: '"same"' }), { host })
      ).openTab()
      expect(await tab.run(() => isSecureContext)).toBe(host !== INSECURE_HOST)
      expect([
        await tab.get('/me', as('secret-a')),
        await tab.get('/me', as('secret-b')),
      ]).toMatchObject([{ text: '1' }, { text: '2' }])
      await stored(tab)
      expect(await tab.run(() => dump())).not.toContain('secret')
      await tab.reload()
      expect(await tab.get('/me', as('secret-a'))).toMatchObject({ outcome: 'hit', text: '1' })
    },
  )

  test('under a scope, a refreshed token and a reload keep the entries; a sign-out deletes them', async () => {
    const tab = await (await visit({ ...HOUR, body: 'private' })).openTab({ scope: 'a' })
    await tab.get('/me', as('one'))
    await stored(tab)
    await tab.reload({})
    await tab.run(() => cache.setScope('a'))
    expect((await tab.get('/me', as('two'))).outcome).toBe('hit')
    await tab.run(() => cache.setScope(null))
    expect(await tab.run(() => dump())).not.toContain('private')
  })

  test('Vary: Cookie is revalidated on each use, unless there is a scope', async () => {
    const tab = await (
      await visit(control('max-age=3600', { vary: 'Cookie', etag: '"a"' }))
    ).openTab()
    await tab.get('/me')
    expect(await tab.get('/me')).toMatchObject({ outcome: 'revalidated', reason: 'vary-cookie' })
    await tab.run(() => cache.setScope('a'))
    await tab.get('/me')
    expect((await tab.get('/me')).outcome).toBe('hit')
  })

  test('persist: false stays out of storage', async () => {
    const tab = await (
      await visit({ ...HOUR, body: 'private' })
    ).openTab({ rules: [{ match: '*', persist: false }] })
    await stored(tab, '/a')
    expect((await tab.get('/a')).outcome).toBe('hit')
    expect(await tab.run(() => dump())).not.toContain('private')
  })

  test.each([{ entries: 3 }, { storeBytes: 35_000 }])(
    '%j trims storage: another version, then by priority, then by last use',
    async (limits) => {
      const tab = await (
        await visit({ ...HOUR, body: 'x'.repeat(10_000) })
      ).openTab({ version: '1' })
      await tab.get('/old-version', { caching: { priority: 'high' } })
      await stored(tab)
      await tab.reload({ version: '2', limits })
      expect(await paths(tab)).toEqual([])
      await tab.get('/high', { caching: { priority: 'high' } })
      await stored(tab, '/used', '/unused')
      await tab.reload({ version: '2', limits })
      await stored(tab, '/used', '/new')
      await tab.reload({ version: '2', limits })
      expect(await paths(tab)).toEqual(['/high', '/new', '/used'])
      expect(await tab.run(() => dump())).not.toContain('old-version')
    },
  )
})

describe('two tabs', () => {
  async function twoTabs(answer = HOUR, options = {}) {
    const site = await visit(answer)
    return { ...site, one: await site.openTab(options), two: await site.openTab(options) }
  }

  test('one reads what the other stored or put, and keeps it when the other trims and closes', async () => {
    const { one, two } = await twoTabs(control('max-age=3600', { vary: 'Origin' }), {
      limits: { memoryBytes: 2000 },
    })
    await stored(one, '/a')
    expect(await two.get('/a')).toMatchObject({ outcome: 'hit', source: 'store' })
    await one.run(() => cache.put('/a', new Response('put'), { caching: { ttlMs: 60_000 } }))
    await expect
      .poll(async () => (await two.heard('store')).at(-1))
      .toMatchObject({ cause: 'put', changed: true, remote: true })
    expect((await two.get('/a')).text).toBe('put')
    await stored(two, '/b', '/c', '/d')
    await two.run(() => cache.close())
    expect([...new Set(await paths(one))]).toEqual(['/a', '/b', '/c', '/d'])
  })

  test.each(['"/a"', '/a$/', '({ url }) => url.endsWith("/a")'])(
    'invalidate(%s) in one is followed by the other',
    async (pattern) => {
      const { one, two, server } = await twoTabs()
      await two.get('/memory/a', { caching: { persist: false } })
      await stored(two, '/a', '/b')
      expect(await one.run(`cache.invalidate([${pattern}, '/memory/*'])`)).toBe(1)
      const [event] = await two.heard('invalidate')
      expect([event.remote, event.entries.map(({ url }) => url).sort()]).toEqual([
        true,
        [`${server.url}/a`, `${server.url}/memory/a`],
      ])
      expect([await two.get('/a'), await two.get('/memory/a'), await two.get('/b')]).toMatchObject([
        { outcome: 'miss' },
        { outcome: 'miss' },
        { outcome: 'hit' },
      ])
    },
  )

  test("a slow response cannot undo the other tab's invalidation, even with no message", async () => {
    const { openTab } = await visit(
      async ({ number }) => (number === 1 && (await other.run(() => cache.invalidate('/a'))), HOUR),
    )
    const [deaf, other] = [await openTab(null), await openTab()]
    await deaf.run(() => (delete globalThis.BroadcastChannel, start()))
    await stored(deaf, '/a')
    expect(await other.get('/a')).toMatchObject({ outcome: 'miss', text: '2' })
  })

  test.each([
    ['frozen', "document.dispatchEvent(new Event('resume'))"],
    [
      'in the back/forward cache',
      "dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))",
    ],
  ])(
    'a tab that was %s and missed the message catches up before its next answer',
    async (_, wake) => {
      const { one, two } = await twoTabs()
      await stored(two, '/a')
      await two.run(() => dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true })))
      await one.run(() => cache.invalidate('/a'))
      expect(await two.run(`${wake}, get('/a')`)).toMatchObject({
        reason: 'invalidated',
        text: '2',
      })
      expect(await two.heard('invalidate')).toMatchObject([{ pattern: '/a', remote: true }])
    },
  )

  test.each([
    ['a', 'start({ scope: "a" }), cache.setScope("b", { keep: true })'],
    ['a', 'start({ scope: "b" }), get("/other")'],
  ])(
    "a tab left in scope %s does not persist the next user's data, after: %s",
    async (scope, signIn) => {
      const { openTab } = await visit(({ headers }) => ({
        ...HOUR,
        body: headers.cookie ?? 'nobody',
      }))
      const [left, other] = [await openTab({ scope }), await openTab(null)]
      await stored(left, '/before')
      await other.run(`document.cookie = 'user=b; path=/', ${signIn}`)
      await stored(other, '/last')
      await expect
        .poll(
          async () => (
            await stored(left, `/probe/${Math.random()}`),
            left.run(async () => (await cache.entries()).some(({ persist }) => !persist))
          ),
        )
        .toBe(true)
      await stored(left, '/me')
      await other.run(() => (document.cookie = 'user=a; path=/'))
      await other.reload({ scope })
      expect((await other.get('/me')).text).toBe('user=a')
      await expect.poll(async () => (await left.get('/me')).text).toBe('user=a')
    },
  )

  test('a tab whose scope has ended is told, and stops caching until it sets one', async () => {
    const { one, two } = await twoTabs(HOUR, { scope: 'a' })
    await stored(two, '/me')
    await one.run(() => cache.setScope('b'))
    expect(await two.heard('scope')).toMatchObject([{ previous: 'a', remote: true }])
    expect([await two.get('/me'), await two.get('/me')]).toMatchObject([
      { outcome: 'bypass', text: '2' },
      { text: '3' },
    ])
    await stored(one, '/me')
    await two.run(() => cache.setScope('b'))
    expect([await two.get('/me'), await one.get('/me')]).toMatchObject([
      { outcome: 'hit', text: '4' },
      { outcome: 'hit' },
    ])
  })
})
