// Only compiled, never run.
import type { CacheInfo } from '@fetch-cache/core'
import type { Outbox } from '@fetch-cache/core/outbox'
import {
  keepPreviousData,
  useInfiniteQuery,
  useQueries,
  useQuery,
  useSuspenseQuery,
} from '@tanstack/react-query'
import type { QueryClient } from '@tanstack/react-query'
import { expectTypeOf } from 'vitest'
import {
  cachedInfiniteQueryOptions,
  cachedQueryOptions,
  useCachedMutation,
  useCachedQuery,
  useInfiniteCachedQuery,
  useSuspenseCachedQuery,
} from '../src/index.js'
import { queuedMutation } from '../src/outbox.js'

type Todo = { title: string }
declare const client: QueryClient
declare const parse: (response: Response) => Promise<Todo[]>

export function useHooks(): void {
  const query = useCachedQuery<Todo[]>('/a', { placeholderData: keepPreviousData })
  expectTypeOf(query.data).toEqualTypeOf<Todo[] | undefined>()
  expectTypeOf(query.cacheInfo).toEqualTypeOf<CacheInfo | undefined>()
  if (query.isSuccess) expectTypeOf(query.data).toEqualTypeOf<Todo[]>()

  expectTypeOf(useCachedQuery(null).data).toBeUnknown()
  expectTypeOf(useCachedQuery('/a', { parse }).data).toEqualTypeOf<Todo[] | undefined>()
  const begun = useCachedQuery<Todo[]>('/a', { initialData: [] })
  expectTypeOf(begun.data).toEqualTypeOf<Todo[] | undefined>()
  const count = useCachedQuery('/a', { parse, select: (todos) => todos.length })
  expectTypeOf(count.data).toEqualTypeOf<number | undefined>()
  expectTypeOf(useSuspenseCachedQuery('/a', { parse }).data).toEqualTypeOf<Todo[]>()
  const list = useInfiniteCachedQuery('/a', { parse, getNextPageParam: (page) => page[0]?.title })
  expectTypeOf(list.data?.pages).toEqualTypeOf<Todo[][] | undefined>()

  // @ts-expect-error The hook makes the request.
  useCachedQuery('/a', { queryFn: () => 1 })
  // @ts-expect-error A suspense query cannot be disabled.
  useSuspenseCachedQuery(null)
}

export function useOptions(): void {
  const options = cachedQueryOptions<Todo[]>('/a')
  expectTypeOf(useQuery(options).data).toEqualTypeOf<Todo[] | undefined>()
  expectTypeOf(useSuspenseQuery(options).data).toEqualTypeOf<Todo[]>()
  expectTypeOf(useQueries({ queries: [options] })[0].data).toEqualTypeOf<Todo[] | undefined>()
  expectTypeOf(client.query(options)).toEqualTypeOf<Promise<Todo[]>>()
  expectTypeOf(client.fetchQuery(options)).toEqualTypeOf<Promise<Todo[]>>()
  expectTypeOf(client.getQueryData(options.queryKey)).toEqualTypeOf<Todo[] | undefined>()
  // @ts-expect-error The key knows its data's type.
  client.setQueryData(options.queryKey, 1)
}

export function useMutations(outbox: Outbox): void {
  const add = useCachedMutation({
    request: (todo: Todo) => ({ url: '/a', json: todo }),
    optimistic: (todo, update) =>
      update<Todo[]>('/a', (list, url) => (url.search ? list : [...list, todo])),
    parse,
  })
  expectTypeOf(add.data).toEqualTypeOf<Todo[] | undefined>()
  expectTypeOf(add.variables).toEqualTypeOf<Todo | undefined>()
  useCachedMutation({ request: () => ({ url: '/a', method: 'DELETE' }) }).mutate()
  const queued = queuedMutation(outbox, 'add', { request: (json: Todo) => ({ url: '/a', json }) })
  expectTypeOf(useCachedMutation(queued).variables).toEqualTypeOf<Todo | undefined>()
  // @ts-expect-error The variables are those that `request` takes.
  add.mutate('milk')
}

export function usePageOptions(): void {
  const options = cachedInfiniteQueryOptions<Todo[]>('/a')
  expectTypeOf(useInfiniteQuery(options).data?.pages).toEqualTypeOf<Todo[][] | undefined>()
  expectTypeOf(client.getQueryData(options.queryKey)?.pages).toEqualTypeOf<Todo[][] | undefined>()
  void client.prefetchInfiniteQuery(options)
}
