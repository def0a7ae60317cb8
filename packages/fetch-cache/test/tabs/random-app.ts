// A small app for the random test. As real ones do, it keeps the user in a cookie that all tabs
// share, and shows what it last read until a `scope` event tells it to stop.
import { cacheInfo, createFetchCache } from '../../src/index.js'

const userOfCookie = () => /user=(\w+)/.exec(document.cookie)?.[1] ?? 'ann'
const cache = createFetchCache({ scope: userOfCookie() })
/** By path, the user whose response is on the screen. */
const screen = new Map()
let switches = 0

cache.subscribe((event) => {
  if (event.type !== 'scope') return
  switches++
  screen.clear()
  if (event.remote && event.elsewhere !== undefined)
    void cache.setScope(event.elsewhere, { keep: true })
})

async function read(path) {
  const before = switches
  const response = await cache.fetch(path)
  const body = await response.json()
  if (switches === before) screen.set(path, body.user)
  return { ...body, ...cacheInfo(response) }
}

async function write(path) {
  return (await (await cache.fetch(path, { method: 'PUT' })).json()).version
}

function signIn(user) {
  document.cookie = `user=${user}; path=/`
  return cache.setScope(user)
}

/** Resolves when this tab has been given the messages that others have sent so far. */
function messagesHeard() {
  return new Promise((resolve) => {
    const [from, to] = [0, 1].map(() => new BroadcastChannel(`ping ${performance.timeOrigin}`))
    to.onmessage = () => resolve([from, to].forEach((channel) => channel.close()))
    from.postMessage('')
  })
}

Object.assign(globalThis, {
  cache,
  read,
  write,
  signIn,
  messagesHeard,
  shown: () => [...screen.values()],
})
