import { createFetchCache } from '@fetch-cache/core'
import { cachedQueryOptions, FetchCacheProvider } from '@fetch-cache/react'
import { dehydrate, QueryClient, QueryClientProvider } from '@tanstack/react-query'
import type { ComponentType } from 'react'
import { renderToString } from 'react-dom/server'

export function createRenderer(apiUrl: string, App: ComponentType) {
  // One cache for the process.
  const cache = createFetchCache({ baseUrl: apiUrl })

  return async function render(cookie: string): Promise<string> {
    // One QueryClient for each page.
    const client = new QueryClient()
    await client.query(cachedQueryOptions('/api/me', { cache, init: { headers: { cookie } } }))

    const html = renderToString(
      <QueryClientProvider client={client}>
        <FetchCacheProvider cache={cache}>
          <App />
        </FetchCacheProvider>
      </QueryClientProvider>,
    )
    const state = JSON.stringify(dehydrate(client)).replaceAll('<', '\\u003c')
    return `<div id="app">${html}</div><script id="state" type="application/json">${state}</script>`
  }
}
