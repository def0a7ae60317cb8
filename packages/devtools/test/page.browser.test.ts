import { expect, test } from 'vitest'
import {
  button,
  column,
  focused,
  openDock,
  request,
  row,
  setUpBrowser,
  storedPaths,
  tab,
} from './browser.js'

const { visit, openWith, site } = setUpBrowser()

const background = (page) =>
  expect.poll(() =>
    page.locator('.panel').evaluate((panel) => getComputedStyle(panel).backgroundColor),
  )
const [LIGHT, DARK] = ['rgb(255, 255, 255)', 'rgb(27, 29, 34)']

test('is styled and shows an image under a strict Content-Security-Policy', async () => {
  const page = await visit('?strict')
  const image = await page.screenshot({
    clip: { x: 0, y: 0, width: 8, height: 6 },
    caret: 'initial',
  })
  site().routes.set('/api/image', { headers: { 'content-type': 'image/png' }, body: image })
  await page.evaluate(() => {
    window.violations = []
    document.addEventListener('securitypolicyviolation', (event) =>
      violations.push(event.violatedDirective),
    )
  })
  await request(page, '/api/image')
  await openDock(page)
  await row(page, 'image').click()
  await page.getByText('Image, 8 × 6').waitFor()
  await Promise.all([page.waitForEvent('download'), button(page, 'Export snapshot').click()])
  for (const name of ['Timeline', 'Routes', 'Advice']) await tab(page, name).click()
  await background(page).toBe(LIGHT)
  expect(await page.evaluate(() => violations)).toEqual([])
})

test('uses the nonce in a browser without constructable style sheets', async () => {
  const page = await visit('?strict')
  await page.evaluate(() => {
    delete ShadowRoot.prototype.adoptedStyleSheets
    mountDevtools({ initialOpen: true, nonce: 'n0nce', theme: 'dark' })
  })
  await background(page).toBe(DARK)
})

test("the page's CSS changes nothing in the dock, and the dock nothing in the page", async () => {
  const page = await visit()
  const measure = (locator) =>
    locator.evaluateAll((elements) =>
      elements.map((element) => {
        const { font, color, letterSpacing, textTransform, visibility, direction } =
          getComputedStyle(element)
        const { x, y, width, height } = element.getBoundingClientRect()
        return [
          x,
          y,
          width,
          height,
          font,
          color,
          letterSpacing,
          textTransform,
          visibility,
          direction,
        ].join()
      }),
    )
  const own = page.locator('html, body, body > .button')
  const pageBefore = await measure(own)
  await openDock(page)
  await page.getByText('Nothing is stored').waitFor()
  expect(await measure(own)).toEqual(pageBefore)

  const dockBefore = await measure(page.locator('.dock, .dock *'))
  await page.addStyleTag({
    content: `
      html { font-size: 40px; direction: rtl }
      body { transform: scale(.5); overflow: hidden; height: 20px }
      body *, ::before { font: italic 30px serif !important; color: red !important; --bg: red !important;
        letter-spacing: 4px !important; text-transform: uppercase !important; margin: 9px !important;
        visibility: hidden !important; display: none !important; content: "x" !important }`,
  })
  expect(await measure(page.locator('.dock, .dock *'))).toEqual(dockBefore)
  await tab(page, 'Timeline').click()
  await background(page).toBe(LIGHT)
})

test('markup in URLs, headers, tags and bodies stays text', async () => {
  const markup = '<img src=/api/loaded onerror=alert(1)>'
  const headers = { 'cache-control': 'max-age=60', 'x-note': markup, 'cache-tag': '<i>tag</i>' }
  const bodies = {
    'text/html': markup,
    'image/svg+xml': `<svg xmlns="http://www.w3.org/2000/svg"><image href="/api/loaded"/><!--${markup}--></svg>`,
    'application/json': JSON.stringify({ [markup]: markup }),
  }
  const page = await openWith([])
  for (const [index, [type, body]] of Object.entries(bodies).entries()) {
    site().routes.set(`/api/${index}`, { headers: { ...headers, 'content-type': type }, body })
    await request(page, `/api/${index}?q=${markup}`)
    await row(page, `/api/${index}?q=${markup}`).click()
    await page.locator('.facts').getByText(type, { exact: true }).waitFor()
    expect(await page.locator('pre, .json').textContent()).toContain(markup)
    expect(await page.locator('.facts').last().textContent()).toContain(markup)
    expect(await page.locator('.panel :is(img, image, i)').count()).toBe(0)
  }
  expect(site().requests).not.toContain('/api/loaded')
})

test('works by keyboard alone, and keeps its keys from the page', async () => {
  const page = await visit()
  await request(page, '/api/a', '/api/b', '/api/c')
  await page.evaluate(() => {
    window.keys = []
    document.addEventListener('keydown', (event) => keys.push(event.key))
    mountDevtools()
  })
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await button(page, 'Open fetch-cache devtools').waitFor()
  await press('Tab', 'Tab', 'Enter')
  await focused(page).toBe('Entries 3')
  await press('ArrowRight')
  await page.getByRole('grid', { name: 'Timeline' }).waitFor()
  await press('Home')
  for (const name of [
    'Normal',
    'New override',
    'Clear cache',
    'Reset statistics',
    'Export snapshot',
    'Import snapshot',
    'Close devtools',
    'Filter entries',
    'Filter by state',
    'Pattern',
    'Entries',
  ]) {
    await press('Tab')
    await focused(page).toBe(name)
  }
  await press('End', 'ArrowUp', 'Enter')
  await page.getByRole('heading', { name: '/api/b' }).waitFor()
  await button(page, 'Evict').press('Enter')
  await column(page, 'url').toEqual(['/api/a', '/api/c'])
  await focused(page).toBe('Entries')
  await press('Enter', 'Escape')
  await page.getByRole('heading').waitFor({ state: 'detached' })
  await press('Escape')
  await focused(page).toBe('Open fetch-cache devtools')
  expect(await storedPaths(page)).toEqual(['/api/a', '/api/c'])
  expect(await page.evaluate(() => keys)).toEqual(['Tab', 'Tab'])
})

test('the dock resizes by pointer and keyboard, and remembers its state', async () => {
  const page = await openWith([])
  const height = expect.poll(async () => (await page.locator('.dock').boundingBox()).height)
  await page.getByRole('separator').hover()
  await page.mouse.down()
  await page.mouse.move(600, 200)
  await page.mouse.up()
  await height.toBe(600)
  await page.getByRole('separator').press('ArrowDown')
  await tab(page, 'Timeline').click()
  await page.reload()
  await openDock(page)
  await height.toBe(576)
  await page.getByRole('grid', { name: 'Timeline' }).waitFor()
  await button(page, 'Close devtools').click()
  await page.reload()
  await openDock(page)
  await button(page, 'Open fetch-cache devtools').waitFor()
})

test('at phone width nothing overflows, and the details take the focus and give it back', async () => {
  const page = await openWith([`/api/${'long'.repeat(60)}`], {
    viewport: { width: 320, height: 640 },
  })
  const overflow = () =>
    page
      .locator('.panel, .detail-body')
      .evaluateAll((all) => all.map((box) => box.scrollWidth - box.clientWidth))
  await row(page, 'long').click()
  await focused(page).toMatch(/^Fresh for/)
  expect(await overflow()).toEqual([0, 0])
  await page.keyboard.press('Escape')
  await focused(page).toBe('Entries')
  expect(await overflow()).toEqual([0])
})

test('closed, it never lists or reads entries, and still records', async () => {
  const page = await visit()
  await page.evaluate(() => {
    window.reads = 0
    const counted = (name) => (argument) => (reads++, cache[name](argument))
    mountDevtools({ cache: { ...cache, entries: counted('entries'), inspect: counted('inspect') } })
  })
  await request(page, ...Array(150).fill('/api/a'))
  expect(await page.evaluate(() => reads)).toBe(0)
  await button(page, 'Open fetch-cache devtools').click()
  await tab(page, 'Timeline').click()
  expect(await page.getByRole('grid').getAttribute('aria-rowcount')).toBe('151')
})

test.each(['FetchCacheDevtools', 'FetchCacheDevtoolsPanel'])(
  '%s follows its props under StrictMode, and leaves nothing behind',
  async (name) => {
    const page = await visit('', { colorScheme: 'dark' })
    await request(page, '/api/a')
    await page.evaluate((name) => render(name, { initialOpen: true }), name)
    await column(page, 'url').toEqual(['/api/a'])
    await background(page).toBe(DARK)
    expect((await page.locator('.panel').boundingBox()).height).toBeGreaterThan(400)
    await page.evaluate((name) => {
      const second = createFetchCache({ name: 'second' })
      window.subscribers = 0
      const subscribe = (...args) => {
        const unsubscribe = second.subscribe(...args)
        subscribers++
        return () => (subscribers--, unsubscribe())
      }
      render(name, { initialOpen: true, theme: 'light', cache: { ...second, subscribe } })
    }, name)
    await page.getByText('Nothing is stored').waitFor()
    await background(page).toBe(LIGHT)
    await page.evaluate(() => render())
    await page.locator('fetch-cache-devtools').waitFor({ state: 'detached' })
    await expect.poll(() => page.evaluate(() => subscribers)).toBe(0)
  },
)

test('mountDevtools fills a container, and its result removes the panel', async () => {
  const page = await visit()
  await page.evaluate(() => {
    const container = document.body.appendChild(document.createElement('div'))
    container.style.height = '300px'
    window.unmount = mountDevtools({ container })
  })
  expect((await page.locator('.panel').boundingBox()).height).toBe(300)
  await page.evaluate(() => unmount())
  expect(await page.locator('fetch-cache-devtools').count()).toBe(0)
})

test('works as a TanStack Devtools plugin, in its theme', async () => {
  const page = await visit()
  await page.context().route(
    (url) => url.hostname !== '127.0.0.1',
    (route) => route.fulfill({ body: '' }),
  )
  await request(page, '/api/a')
  await page.evaluate(() => renderInTanStack())
  await row(page, '/api/a').click()
  await background(page).toBe(DARK)
  await button(page, 'Evict').click()
  await page.getByText('Nothing is stored').waitFor()
  const { y, height } = await page.locator('.panel').boundingBox()
  expect(height).toBeGreaterThan(250)
  expect(y + height).toBeLessThanOrEqual(801)

  await request(page, '/api/a', '/api/a')
  await tab(page, 'Routes').click()
  await row(page, /^\/api\/a 3 33%/).click()
  await button(page, 'Override…').click()
  await page.getByLabel('Status').fill('503')
  await button(page, 'Add override').click()
  await page.getByText('/api/a (reads) answers 503').waitFor()
  expect(await page.getByText('1 override is on').count()).toBe(0)
  await page.getByRole('button', { name: /close.*devtools/i }).click()
  await page.getByText('1 override is on').waitFor()
  await button(page, 'Turn off').click()
  await expect.poll(() => page.locator('fetch-cache-devtools').count()).toBe(1)
})
