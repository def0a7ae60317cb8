import { cachedQueryOptions } from '@fetch-cache/react'
import { dehydrate, HydrationBoundary, QueryClient } from '@tanstack/react-query'
import { userHeaders } from '../user'
import { Todos } from './todos'

export default async function TodosPage() {
  const client = new QueryClient()
  const init = { headers: await userHeaders() }
  await client.prefetchQuery(cachedQueryOptions('/api/todos', { init }))
  return (
    <HydrationBoundary state={dehydrate(client)}>
      <Todos />
    </HydrationBoundary>
  )
}
