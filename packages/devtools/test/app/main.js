import { createFetchCache, setDefaultCache } from '@fetch-cache/core'
import {
  FetchCacheDevtools,
  FetchCacheDevtoolsPanel,
  mountDevtools,
} from '@fetch-cache/devtools/production'
import { createElement, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'

const cache = createFetchCache()
setDefaultCache(cache)
const components = { FetchCacheDevtools, FetchCacheDevtoolsPanel }
const root = createRoot(document.getElementById('app'))

Object.assign(window, {
  cache,
  createFetchCache,
  mountDevtools,
  render: (name, props) =>
    root.render(createElement(StrictMode, null, name && createElement(components[name], props))),
  async renderInTanStack() {
    const { TanStackDevtools } = await import('@tanstack/react-devtools')
    const plugin = {
      name: 'fetch-cache',
      defaultOpen: true,
      render: (_, { theme }) => createElement(FetchCacheDevtoolsPanel, { theme }),
    }
    const config = { defaultOpen: true, theme: 'dark' }
    root.render(createElement(TanStackDevtools, { plugins: [plugin], config }))
  },
})
