/** Not by `instanceof`, which would miss a request that an iframe or another `fetch` made. */
export function isRequest(input: unknown): input is Request {
  return typeof input === 'object' && !!input && 'url' in input && 'method' in input
}

export function urlOf(input: RequestInfo | URL): string {
  return isRequest(input) ? input.url : String(input)
}
