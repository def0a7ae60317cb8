import { useCachedQuery } from '@fetch-cache/react'

export function Profile() {
  const { data } = useCachedQuery<string>('/api/me')
  return <p>{data ?? 'Loading'}</p>
}
