import { setTimeout } from 'node:timers/promises'

/** The server that the standard cases add from. */
export async function answer({ url, headers }, res) {
  if (url === '/never') return undefined
  if (url === '/cut') {
    res.writeHead(200, { 'content-length': 100 }).write('a', () => res.destroy())
    return undefined
  }
  if (url === '/slow') await setTimeout(30)
  if (url === '/redirect') return { status: 302, headers: { location: '/target' } }
  const vary = { '/star': '*', '/vary': 'x-echo' }[url]
  return {
    status: Number(url.slice(1)) || 200,
    headers: { 'cache-control': 'no-store', ...(vary && { vary }) },
    body: url + (headers['x-echo'] ?? ''),
  }
}
