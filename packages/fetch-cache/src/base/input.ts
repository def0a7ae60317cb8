import { isObject } from './validation.js'

/** Not by `instanceof`, which would miss a request that an iframe or another `fetch` made. */
export function isRequest(input: unknown): input is Request {
  return isObject(input) && 'url' in input && 'method' in input
}

/** Not by `instanceof` either: polyfills and some servers, such as Hono's, replace the global. */
export function isResponse(value: unknown): value is Response {
  return isObject(value) && 'arrayBuffer' in value && Symbol.iterator in Object(value.headers)
}

export function urlOf(input: RequestInfo | URL): string {
  return isRequest(input) ? input.url : String(input)
}
