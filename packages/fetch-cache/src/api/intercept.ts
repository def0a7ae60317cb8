import { isResponse } from '../base/input.js'
import { check, FUNCTION, refuse } from '../base/validation.js'
import { abortable } from '../base/waiting.js'
import { describePattern } from '../model/patterns/parse.js'
import type { FetchCache } from '../model/public/fetch-cache.js'
import type { Pattern, Target } from '../model/public/pattern.js'
import type { Context } from '../request/context.js'
import type { Interceptor } from '../request/network/network.js'
import { toRequest, withRequest, type Call } from '../request/parse/call.js'
import { INTERCEPTED_ID } from '../request/response/verdict.js'
import { partsOf } from './parts.js'

/** Answers a request in the server's place. `next` sends it, or another request, onward. */
export type InterceptHandler = (
  request: Request,
  next: (request?: Request) => Promise<Response>,
) => Response | Promise<Response>

interface Route {
  selects(target: Target): boolean
  handler: InterceptHandler
}

/** The routes are kept on their interceptor, where another bundle's copy of this file finds them. */
type Routed = Interceptor & { routes?: Route[] }

/** Gives a response that script made the `url` and `type` that `fetch` would have. */
function asFetched(response: Response, { url, crossOrigin }: Call): Response {
  if (response.url) return response
  Reflect.defineProperty(response, 'url', { value: url, configurable: true })
  Reflect.defineProperty(response, 'type', {
    value: crossOrigin ? 'cors' : 'basic',
    configurable: true,
  })
  return response
}

function interceptorOf(context: Context, routes: Route[]): Routed {
  const interceptor: Interceptor = (call, send) => {
    const target = { url: call.url, method: call.method, tags: call.caching.tags ?? [] }
    const chosen = call.isHttp ? routes.filter((route) => route.selects(target)) : []
    if (!chosen.length) return undefined

    async function handle(request: Request, index: number): Promise<Response> {
      const route = chosen[index]
      if (!route) return send(withRequest(context, call, request))
      const response: unknown = await route.handler(request, (onward = request) =>
        handle(onward, index + 1),
      )
      if (!isResponse(response)) refuse('the result of handler', 'a Response', response)
      return asFetched(response, call)
    }
    // A clone, since a read with a body is sent again if its answer cannot be shared.
    const input = typeof call.input === 'string' ? call.input : call.input.clone()
    return abortable(call.signal, handle(toRequest({ ...call, input }), 0))
  }
  return Object.assign(interceptor, { routes })
}

/**
 * For development tools: puts a handler between a cache and the network. What it answers is cached
 * as the server's would be, but only in this tab's memory, and never in place of a real copy.
 * @returns the undo, which also deletes what handlers have answered
 */
export function intercept(
  cache: FetchCache,
  pattern: Pattern,
  handler: InterceptHandler,
): () => void {
  const { context } = partsOf(cache)
  const { network, tiers } = context
  const route = { selects: cache.matcher(pattern), handler }
  check('handler', handler, FUNCTION)
  const routes = (): Route[] => (network.interceptor as Routed | undefined)?.routes ?? []
  network.interceptor = interceptorOf(context, [route, ...routes()])

  return () => {
    if (!routes().includes(route)) return
    const others = routes().filter((other) => other !== route)
    network.interceptor = others.length ? interceptorOf(context, others) : undefined
    // A target without an id is a query that has no response, perhaps because the handler failed it.
    const test = (target: Target): boolean =>
      target.id?.endsWith(INTERCEPTED_ID) ?? route.selects(target)
    tiers.changeLocally({
      action: 'delete',
      selectors: [{ test }],
      cause: 'evict',
      pattern: describePattern(pattern),
    })
  }
}
