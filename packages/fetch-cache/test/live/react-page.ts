// Runs in the page: one query on screen, and the stream that keeps it up to date.
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { useCachedQuery } from '../../../react/src/index.js'
import { createFetchCache } from '../../src/index.js'
import { live } from '../../src/live.js'

const reads = { inFlight: 0, most: 0 }
const shown = []

const cache = createFetchCache({
  fetch(input, init) {
    if (!String(input.url ?? input).endsWith('/counter')) return fetch(input, init)
    reads.most = Math.max(reads.most, ++reads.inFlight)
    return fetch(input, init).finally(() => reads.inFlight--)
  },
})

function Counter() {
  const { data } = useCachedQuery('/counter', { cache })
  if (data && data.value !== shown.at(-1)) shown.push(data.value)
  return createElement('h1', null, data?.value)
}

live('/events', { cache })
createRoot(document.body.appendChild(document.createElement('div'))).render(createElement(Counter))
Object.assign(globalThis, {
  reads,
  shown,
  stream: cache.attachments().find(({ kind }) => kind === 'live'),
})
