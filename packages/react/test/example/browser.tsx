import { FetchCacheProvider } from '@fetch-cache/react'
import { HydrationBoundary } from '@tanstack/react-query'
import type { ComponentType } from 'react'
import { hydrateRoot } from 'react-dom/client'

export function hydratePage(App: ComponentType) {
  const state = JSON.parse(document.querySelector('#state')!.textContent)
  return hydrateRoot(
    document.querySelector('#app')!,
    <FetchCacheProvider>
      <HydrationBoundary state={state}>
        <App />
      </HydrationBoundary>
    </FetchCacheProvider>,
  )
}
