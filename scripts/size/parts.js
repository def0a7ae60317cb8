// The sizes that `npm run size` reports.

const uses = (names, from) => `export { ${names} } from '${from}'\n`

const REACT = ['react', 'react-dom']
const TANSTACK = '@tanstack/react-query'
const AROUND_HOOKS = [...REACT, TANSTACK, '@fetch-cache/core']

const CORE = uses('cachedFetch, cacheInfo, createFetchCache', '@fetch-cache/core')
const CONNECT = uses('connectQueryClient', '@fetch-cache/react')
const QUERY = uses('useCachedQuery', '@fetch-cache/react')
const MUTATION = uses('useCachedMutation', '@fetch-cache/react')

/**
 * A part's size is what loads up front in an app with `code`. With `base`, it is how much the whole
 * download of that app grows, so a module that both use counts once. `without` names the packages
 * that are left out. `limit` is in bytes, and a little above the size, so that growth is a decision.
 * @type {{ name: string, code: string, base?: string, without: string[], limit?: number }[]}
 */
export const PARTS = [
  { name: 'Core, before the first hit', code: CORE, without: [], limit: 36_900 },
  {
    name: 'The outbox adds, without Dexie',
    base: CORE,
    code: uses('createOutbox', '@fetch-cache/core/outbox'),
    without: ['dexie'],
    limit: 9700,
  },
  {
    name: 'Live invalidation adds',
    base: CORE,
    code: uses('live', '@fetch-cache/core/live'),
    without: ['dexie'],
    limit: 3250,
  },
  { name: 'connectQueryClient alone', code: CONNECT, without: AROUND_HOOKS, limit: 3000 },
  {
    name: 'connectQueryClient adds, with its part of core',
    base: CORE,
    code: CONNECT,
    without: [...REACT, TANSTACK, 'dexie'],
    limit: 6200,
  },
  { name: 'useCachedQuery alone', code: QUERY, without: AROUND_HOOKS, limit: 10_900 },
  {
    name: 'useCachedMutation adds',
    base: QUERY,
    code: MUTATION,
    without: AROUND_HOOKS,
    limit: 3300,
  },
  {
    name: 'The OpenAPI layer adds',
    base: QUERY + MUTATION,
    code: uses('createApiHooks', '@fetch-cache/react/openapi'),
    without: AROUND_HOOKS,
    limit: 2800,
  },
  {
    name: "The outbox's hooks add",
    base: QUERY + MUTATION,
    code: uses('queuedMutation, useOutbox', '@fetch-cache/react/outbox'),
    without: AROUND_HOOKS,
  },
  { name: 'All of the hooks', code: "export * from '@fetch-cache/react'", without: AROUND_HOOKS },
  {
    name: 'The panel',
    base: CORE,
    code: uses('FetchCacheDevtools', '@fetch-cache/devtools/production'),
    without: [...REACT, 'dexie'],
    limit: 36_500,
  },
  {
    name: 'The panel in a production build adds',
    base: CORE,
    code: uses('FetchCacheDevtools', '@fetch-cache/devtools'),
    without: [...REACT, 'dexie'],
    limit: 100,
  },
  { name: 'Dexie', code: uses('Dexie', 'dexie'), without: [] },
  {
    name: 'TanStack Query, for useQuery',
    code: uses('QueryClient, QueryClientProvider, useQuery', TANSTACK),
    without: REACT,
  },
  { name: 'Core, useCachedQuery and TanStack Query', code: CORE + QUERY, without: REACT },
]
