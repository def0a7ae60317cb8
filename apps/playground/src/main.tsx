import { setDefaultCache } from '@fetch-cache/core'
// Most apps import '@fetch-cache/devtools', which leaves the panel out of a production build.
import { FetchCacheDevtools } from '@fetch-cache/devtools/production'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { cache } from './session.js'
import { App } from './shell/app.js'

setDefaultCache(cache)

const queryClient = new QueryClient({
  defaultOptions: {
    // TanStack would keep a page's data after you leave it. Here each visit asks the cache, so
    // that you see its hits. Your app can leave gcTime alone.
    queries: { gcTime: 0, retry: false },
    // Offline, a write fails at once instead of waiting for the connection.
    mutations: { networkMode: 'always' },
  },
})

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <App />
      <FetchCacheDevtools />
    </QueryClientProvider>
  </StrictMode>,
)
