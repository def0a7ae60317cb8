import { afterEach, expect, test, vi } from 'vitest'
import { inBrowser, inServiceWorker, onClient } from '../../src/base/platform.js'
import { decodeText, encodeText } from '../../src/base/text.js'

afterEach(() => vi.unstubAllGlobals())

const location = new URL('https://app.test/')
const page = (userAgent) => ({ location, document: {}, navigator: { userAgent } })
const reactNative = { navigator: { product: 'ReactNative' } }

test.each([
  ['Node', {}, []],
  ['a page', page('Mozilla/5.0 Firefox/153.0'), ['client', 'browser']],
  ['a worker', { location }, ['client', 'browser']],
  [
    'a service worker',
    { location, ServiceWorkerGlobalScope: {} },
    ['client', 'browser', 'service worker'],
  ],
  ['workerd', { ServiceWorkerGlobalScope: {} }, []],
  ['Deno with a location', { location, Deno: {} }, []],
  ['jsdom', page('Mozilla/5.0 (linux) jsdom/26.1.0'), ['client']],
  ['happy-dom under Bun', { ...page('Mozilla/5.0 HappyDOM/21.0.0'), Bun: {} }, ['client']],
  ['React Native', reactNative, ['client']],
  ['React Native with a router that sets location', { ...reactNative, location }, ['client']],
])('the globals of %s are recognised', (_, globals, expected) => {
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value)
  const found = [
    onClient() && 'client',
    inBrowser() && 'browser',
    inServiceWorker() && 'service worker',
  ]
  expect(found.filter(Boolean)).toEqual(expected)
})

test.each(['', 'plain %41', 'é€😀', '\ufeffmarked', 'half \ud83d'])(
  'without TextEncoder and TextDecoder, %j is coded as they would',
  (text) => {
    const bytes = new TextEncoder().encode(text)
    const damaged = Uint8Array.of(...bytes, 0xff, 0x41, 0xc3)
    const expected = [bytes, new TextDecoder().decode(bytes), new TextDecoder().decode(damaged)]
    vi.stubGlobal('TextEncoder', undefined)
    vi.stubGlobal('TextDecoder', undefined)
    expect([encodeText(text), decodeText(bytes), decodeText(damaged)]).toEqual(expected)
  },
)
