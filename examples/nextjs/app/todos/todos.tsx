'use client'
import { useCachedMutation, useCachedQuery, useCacheInvalidate } from '@fetch-cache/react'
import { addOnServer } from './actions'

export function Todos() {
  const { data } = useCachedQuery<string[]>('/api/todos')
  const invalidate = useCacheInvalidate()
  const add = useCachedMutation({
    request: (title: string) => ({ url: '/api/todos', json: { title } }),
    optimistic: (title, update) => update<string[]>('/api/todos', (list) => [...list, title]),
  })

  async function addByAction(title: string) {
    await addOnServer(title)
    // The write went through the server's cache. The browser's has to be told.
    await invalidate('/api/todos')
  }

  return (
    <>
      <ul>
        {data?.map((title, index) => (
          <li key={index}>{title}</li>
        ))}
      </ul>
      <button onClick={() => add.mutate('Milk')}>Add milk from the browser</button>{' '}
      <button onClick={() => addByAction('Tea')}>Add tea by a server action</button>
    </>
  )
}
