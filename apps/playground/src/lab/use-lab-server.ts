import { HttpError, useFetchCache } from '@fetch-cache/react'
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query'
import { useEffect } from 'react'
import { DEFAULT_LAB_SETTINGS, type LabSettings, type LabState } from '../../server/contract.js'
import { fetchWithTimeout } from '../setup/fetch-with-timeout.js'

export interface LabServer {
  /** What the server has, or is about to get. */
  settings: LabSettings
  state: LabState | undefined
  /** A change has yet to reach the server. */
  isChanging: boolean
  error: Error | null
  configure(change: Partial<LabSettings>): void
  changeData(): void
}

/** Past the cache: the lab's controls are no part of the experiment. */
async function control(url: string, init?: RequestInit): Promise<LabState> {
  const response = await fetchWithTimeout(url, init)
  if (!response.ok) throw new HttpError(response, await response.json().catch(() => null))
  return response.json()
}

/** Steers one lab on the server, and follows the server's own count of requests. */
export function useLabServer(labUrl: string): LabServer {
  const cache = useFetchCache()
  const client = useQueryClient()
  const queryKey = [labUrl]
  const { data, error, refetch } = useQuery({
    queryKey,
    queryFn: () => control(labUrl),
    networkMode: 'always',
  })
  const change = useMutation({
    scope: { id: labUrl },
    networkMode: 'always',
    mutationFn: (settings: LabSettings | undefined) =>
      settings
        ? control(`${labUrl}/settings`, { method: 'PUT', body: JSON.stringify(settings) })
        : control(`${labUrl}/versions`, { method: 'POST' }),
    async onSuccess(state) {
      await client.cancelQueries({ queryKey })
      const before = client.getQueryData<LabState>(queryKey)?.settings.cacheControl
      // The cache has learnt not to share requests for a `no-store` URL. Evicting it ends that.
      if (before === 'no-store' && state.settings.cacheControl !== before) {
        await cache.evict(`${labUrl}/data`)
      }
      client.setQueryData(queryKey, state)
    },
  })
  const settings = (change.isPending && change.variables) || data?.settings || DEFAULT_LAB_SETTINGS

  // Events also tell of background refreshes, which no caller waits for.
  useEffect(() => {
    return cache.subscribe((event) => {
      if (event.type === 'request' && event.url.includes(labUrl)) void refetch()
    })
  }, [cache, labUrl, refetch])

  return {
    settings,
    state: data,
    isChanging: change.isPending,
    error: change.error ?? error,
    configure: (changed) => change.mutate({ ...settings, ...changed }),
    changeData: () => change.mutate(undefined),
  }
}
