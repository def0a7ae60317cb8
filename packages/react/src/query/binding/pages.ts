import type { InfiniteData, InfiniteQueryPageParamsOptions } from '@tanstack/react-query'

/** An infinite query's data. Each page's parameter is its URL. */
export type Pages = InfiniteData<unknown, string>

/** Puts in a new page. If it leads somewhere else, the pages after it go: they would leave a gap. */
export function replacePage(
  data: Pages | undefined,
  url: string,
  page: unknown,
  { getNextPageParam }: InfiniteQueryPageParamsOptions,
): Pages | undefined {
  const { pages = [], pageParams = [url] } = data ?? {}
  const count = pageParams.indexOf(url) + 1
  if (!count) return data
  const head = {
    pages: [...pages.slice(0, count - 1), page],
    pageParams: pageParams.slice(0, count),
  }
  const leadsOn = getNextPageParam(page, head.pages, url, head.pageParams) === pageParams[count]
  return leadsOn ? { pages: [...head.pages, ...pages.slice(count)], pageParams } : head
}
