import { gate, listen } from '../../packages/fetch-cache/test/support/server.js'

const CACHE_CONTROL = {
  fresh: 'max-age=3600',
  'no-cache': 'no-cache',
  private: 'private, max-age=3600',
  swr: 'max-age=0, stale-while-revalidate=3600',
}

/**
 * An API whose paths are `/<kind>/<anything>`, where the kind chooses the `Cache-Control`. Each path
 * has a version, which is its body and its ETag, and which a POST raises.
 */
export async function startOrigin() {
  const versions = new Map<string, number>()
  const answers = new Map<string, number[]>()
  const heldHeaders = new Map<string, Promise<unknown>>()
  const heldBodies = new Map<string, Promise<unknown>>()
  const versionOf = (path) => versions.get(path) ?? 1
  const change = (path) => void versions.set(path, versionOf(path) + 1)
  /** The statuses that GETs of a path have had. */
  const statusesOf = (path) => answers.get(path) ?? []

  const server = await listen(async ({ method, url: path, headers }, response) => {
    if (method === 'POST') {
      change(path)
      return response.writeHead(204).end()
    }
    const kind = path.split('/')[1]
    const etag = `"${versionOf(path)}"`
    const status = headers['if-none-match'] === etag ? 304 : 200
    answers.set(path, [...statusesOf(path), status])
    await heldHeaders.get(path)
    response.writeHead(status, {
      etag,
      'cache-control': CACHE_CONTROL[kind] ?? 'no-store',
      'content-type': 'text/plain; charset=utf-8',
    })
    if (status === 304) return response.end()
    response.write('vérsion ')
    await heldBodies.get(path)
    response.end(String(versionOf(path)))
  })

  /** The result holds back a path's answers, and gives the function that lets them go. */
  const holding = (held) => (path) => {
    const { opened, open } = gate()
    held.set(path, opened)
    return open
  }
  return {
    ...server,
    change,
    statusesOf,
    holdHeaders: holding(heldHeaders),
    holdBody: holding(heldBodies),
  }
}
