import { getRequestListener } from '@hono/node-server'
import type { Connect, Plugin } from 'vite'
import { createApi, type ApiOptions } from './api.js'

/** Serves the API from the app's own origin, under `vite` and `vite preview`. */
export function api(options: ApiOptions): Plugin {
  function mount({ middlewares }: { middlewares: Connect.Server }): void {
    const listener = getRequestListener(createApi(options).fetch, { overrideGlobalObjects: false })
    middlewares.use((request, response, next) => {
      if (request.url?.startsWith('/api/')) void listener(request, response)
      else next()
    })
  }
  return { name: 'playground-api', configureServer: mount, configurePreviewServer: mount }
}
