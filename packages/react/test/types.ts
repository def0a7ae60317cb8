// Only compiled, never run.
import type { CacheInfo } from '@fetch-cache/core'
import { keepPreviousData, useQueries, useQuery, useSuspenseQuery } from '@tanstack/react-query'
import type { QueryClient } from '@tanstack/react-query'
import { expectTypeOf } from 'vitest'
import {
  cachedQueryOptions,
  useCachedQuery,
  useInfiniteCachedQuery,
  useSuspenseCachedQuery,
} from '../src/index.js'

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
