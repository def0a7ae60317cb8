// @vitest-environment jsdom
import { createFetchCache } from '@fetch-cache/core'
import { render } from '@testing-library/react'
import { createElement } from 'react'
import { expect, test, vi } from 'vitest'
import { FetchCacheDevtools } from '../src/index.js'

test('in an app’s component test, the closed dock comes and goes without a warning', async () => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
  const warn = vi.spyOn(console, 'error')
  const cache = createFetchCache({ store: null, fetch: async () => new Response('') })
  const { unmount } = render(createElement(FetchCacheDevtools, { cache }))
  await cache.prefetch('https://api.test/a')
  expect(document.querySelector('fetch-cache-devtools').shadowRoot.innerHTML).toContain('launcher')
  unmount()
  await cache.close()
  expect(document.querySelector('fetch-cache-devtools')).toBeNull()
  expect(warn.mock.calls).toEqual([])
})
