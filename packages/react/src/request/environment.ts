/** On a server one cache serves many users, each with a `QueryClient` for one page. */
export function onServer(): boolean {
  return typeof window === 'undefined'
}
