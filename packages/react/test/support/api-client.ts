/** By default a resource is JSON with an `ETag` and `max-age=60`. PUT replaces it, POST appends. */
export interface Resource {
  json?: unknown
  text?: string
  /** Answer with this request header, or with the request's body. */
  echo?: string
  status?: number
  writeStatus?: number
  headers?: Record<string, string>
  /** Hold the next read's answer back until `release`. */
  hold?: boolean
  /** Drop every connection. */
  down?: boolean
}

export interface Arrival {
  method: string
  headers: Record<string, string | undefined>
  status?: number
  aborted?: boolean
}

export function uniquePath() {
  return `/api/${crypto.randomUUID()}`
}

/** Defines a resource on the test server. */
export async function serve(resource: Resource, path = uniquePath(), origin = '') {
  const control = async (message: object): Promise<Arrival[]> => {
    const body = JSON.stringify({ path, ...message })
    return (await fetch(`${origin}/control`, { method: 'POST', body })).json()
  }
  await control({ changes: resource })
  const log = () => control({})
  return {
    url: path,
    log,
    set: (changes: Resource) => control({ changes }),
    release: () => control({ release: true }),
    reads: async () => (await log()).filter(({ status }) => status).length,
  }
}
