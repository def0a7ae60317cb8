import { FetchCacheDevtoolsPanel } from '@fetch-cache/devtools/production'
import {
  FetchCacheProvider,
  useCachedQuery,
  useCacheEntries,
  useCacheInvalidate,
  useCacheStats,
  useFetchCache,
  useInfiniteCachedQuery,
  useSuspenseCachedQuery,
} from '@fetch-cache/react'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { Suspense, useState, type ReactElement, type ReactNode } from 'react'
import { expect, userEvent } from 'storybook/test'
import { loads, openRow, sceneOf } from './frame.js'
import type { Todo } from './origin.js'
import { createScene, type Scene } from './scenes.js'

function App({ scene: { cache }, children }: { scene: Scene; children: ReactNode }): ReactElement {
  const [client] = useState(() => new QueryClient())
  return (
    <QueryClientProvider client={client}>
      <FetchCacheProvider cache={cache}>
        <div className="demo">{children}</div>
        <div className="frame">
          <FetchCacheDevtoolsPanel cache={cache} theme="light" />
        </div>
      </FetchCacheProvider>
    </QueryClientProvider>
  )
}

export default {
  title: 'Hooks',
  loaders: loads(createScene),
  decorators: (Story, context) => (
    <App scene={sceneOf(context)}>
      <Story />
    </App>
  ),
} satisfies Meta

function List({ todos = [] }: { todos?: Todo[] }): ReactElement {
  return (
    <ul>
      {todos.map(({ id, title, done }) => (
        <li key={id}>{done ? `${title} (done)` : title}</li>
      ))}
    </ul>
  )
}

function Todos(): ReactElement {
  const { data, cacheInfo } = useCachedQuery<Todo[]>('/api/todos')
  const invalidate = useCacheInvalidate()
  const { fetch } = useFetchCache()
  const finish = (): void => void fetch('/api/todos/1', { method: 'PATCH', body: '{"done":true}' })
  return (
    <>
      <List todos={data} />
      <p>{cacheInfo && `${cacheInfo.outcome}, because: ${cacheInfo.reason}`}</p>
      <button onClick={finish}>Finish the first</button>
      <button onClick={() => void invalidate('/api/todos*')}>Invalidate the list</button>
    </>
  )
}

export const Query: StoryObj = {
  name: 'useCachedQuery',
  render: () => <Todos />,
  async play({ canvas }) {
    await canvas.findByText('miss, because: absent')
    await userEvent.click(canvas.getByRole('button', { name: 'Finish the first' }))
    await canvas.findByText('Renew the domain (done)')
  },
}

export const Invalidate: StoryObj = {
  name: 'useCacheInvalidate',
  render: () => <Todos />,
  async play({ canvas }) {
    await canvas.findByText('miss, because: absent')
    await userEvent.click(canvas.getByRole('button', { name: 'Invalidate the list' }))
    await canvas.findByText('revalidated, because: invalidated')
  },
}

export const InvalidatedFromThePanel: StoryObj = {
  render: () => <Todos />,
  async play({ canvas }) {
    await canvas.findByText('miss, because: absent')
    const detail = await openRow(/\/api\/todos/)
    await userEvent.click(detail.getByRole('button', { name: 'Invalidate' }))
    await canvas.findByText('revalidated, because: invalidated')
    await detail.findByText(/^Fresh for another/)
  },
}

function SuspendedTodos(): ReactElement {
  return <List todos={useSuspenseCachedQuery<Todo[]>('/api/todos').data} />
}

export const WithSuspense: StoryObj = {
  name: 'useSuspenseCachedQuery',
  render: () => (
    <Suspense fallback={<p>Loading…</p>}>
      <SuspendedTodos />
    </Suspense>
  ),
  async play({ canvas }) {
    await canvas.findByText('Rotate the keys')
  },
}

function Pages(): ReactElement {
  const { data, hasNextPage, fetchNextPage } = useInfiniteCachedQuery<Todo[]>('/api/todos?page=1')
  return (
    <>
      <List todos={data?.pages.flat()} />
      <button disabled={!hasNextPage} onClick={() => void fetchNextPage()}>
        Load more
      </button>
    </>
  )
}

export const Infinite: StoryObj = {
  name: 'useInfiniteCachedQuery',
  render: () => <Pages />,
  async play({ canvas }) {
    await canvas.findByText('Renew the domain')
    await userEvent.click(canvas.getByRole('button', { name: 'Load more' }))
    await canvas.findByText('Rotate the keys')
    await expect(canvas.getByRole('button', { name: 'Load more' })).toBeDisabled()
  },
}

function Missing(): ReactElement {
  const { error } = useCachedQuery('/api/teams/9')
  return error ? <p role="alert">{error.message}</p> : <p>Loading…</p>
}

export const Failure: StoryObj = {
  name: 'HttpError',
  render: () => <Missing />,
  async play({ canvas }) {
    await expect(await canvas.findByRole('alert')).toHaveTextContent('404')
  },
}

function Counts(): ReactElement {
  const { hits, misses } = useCacheStats()
  const entries = useCacheEntries()
  const { prefetch } = useFetchCache()
  return (
    <>
      <p>{`Hits: ${hits}. Misses: ${misses}. Entries: ${entries.length}.`}</p>
      <button onClick={() => void prefetch('/api/profile')}>Request the profile</button>
    </>
  )
}

export const Statistics: StoryObj = {
  name: 'useCacheStats and useCacheEntries',
  render: () => <Counts />,
  async play({ canvas }) {
    await userEvent.click(canvas.getByRole('button'))
    await canvas.findByText('Hits: 0. Misses: 1. Entries: 1.')
    await userEvent.click(canvas.getByRole('button'))
    await canvas.findByText('Hits: 1. Misses: 1. Entries: 1.')
  },
}
