import { cachedFetch } from '@fetch-cache/core'
import { useCachedQuery } from '@fetch-cache/react'

const addMilk = () => cachedFetch('/api/todos', { method: 'POST', body: 'Milk' })

export function Todos() {
  const { data, error } = useCachedQuery('/api/todos')
  if (error) return <p role="alert">{error.message}</p>
  if (!data) return <p>Loading</p>
  return (
    <>
      <p>{data.join(', ')}</p>
      <button onClick={addMilk}>Add milk</button>
    </>
  )
}
