// Runs in the page: a hook and the panel on the page's cache.
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { FetchCacheDevtoolsPanel } from '../../../devtools/src/production.js'
import { useCachedQuery } from '../../../react/src/index.js'
import { createCacheStorage } from '../../src/cache-storage.js'
import { createFetchCache } from '../../src/index.js'

const cache = createFetchCache()

function App() {
  const { data } = useCachedQuery('/data', { cache })
  const panel = createElement(FetchCacheDevtoolsPanel, { cache })
  return createElement(
    'main',
    null,
    createElement('h1', null, data),
    createElement('div', { style: { height: 500 } }, panel),
  )
}

globalThis.ours = createCacheStorage({ cache })
createRoot(document.body.appendChild(document.createElement('div'))).render(createElement(App))
