import { createFetchCache, setDefaultCache } from '@fetch-cache/core'
import { API_URL } from './api-url'

// Pages, route handlers and server actions all use this cache.
export function register() {
  setDefaultCache(createFetchCache({ baseUrl: API_URL }))
}
