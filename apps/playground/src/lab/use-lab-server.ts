import { HttpError, useFetchCache } from '@fetch-cache/react'
import { useMutation, useQuery } from '@tanstack/react-query'
import { useEffect, useState } from 'react'
import { DEFAULT_LAB_SETTINGS, type LabSettings, type LabState } from '../../server/contract.js'

export interface LabServer {
  settings: LabSettings
  state: LabState | undefined
  /** A change has yet to reach the server. */
  isChanging: boolean
  error: Error | null
  configure(change: Partial<LabSettings>): void
  changeData(): void
}

/** Plain `fetch`: the lab's controls are no part of the experiment. */
async function control(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init)
  if (!response.ok) throw new HttpError(response, await response.json().catch(() => null))
  return response
}

/** Steers one lab on the server, and follows the server's own count of requests. */
export function useLabServer(labUrl: string): LabServer {
  const cache = useFetchCache()
  const [settings, setSettings] = useState(DEFAULT_LAB_SETTINGS)
  const { data, error, refetch } = useQuery({
    queryKey: [labUrl],
    queryFn: async (): Promise<LabState> => (await control(labUrl)).json(),
  })
  const change = useMutation({
    scope: { id: labUrl },
    mutationFn: ({ path, ...init }: RequestInit & { path: string }) => control(labUrl + path, init),
    onSuccess: () => refetch(),
  })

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
    configure(changed) {
      const next = { ...settings, ...changed }
      setSettings(next)
      change.mutate({ path: '/settings', method: 'PUT', body: JSON.stringify(next) })
    },
    changeData: () => change.mutate({ path: '/versions', method: 'POST' }),
  }
}
