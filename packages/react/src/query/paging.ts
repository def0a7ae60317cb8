import { cacheInfo } from '@fetch-cache/core'
import type { InfiniteQueryPageParamsOptions, Query } from '@tanstack/react-query'
import { onServer } from '../request/environment.js'
import { nextLink } from '../request/link.js'
import type { Paging } from '../request/source.js'
import { optionsOf } from '../tanstack/internals.js'
import type { Pages } from './binding/reading.js'

export const pagingByLink: Paging = { nextUrl, replacePage }

function nextUrl(response: Response, url: string): string | undefined {
  const base = response.url || cacheInfo(response)?.url
  const next = nextLink(response, base)
  if (!onServer() || url.includes('://')) return next
  // A server may reach the API by an internal address, which is of no use to the browser.
  const origin = base?.split('/', 3).join('/') ?? ''
  return next?.startsWith(`${origin}/`) ? next.slice(origin.length) : next
}

/** If the new page leads somewhere else, the pages after it go: they would leave a gap. */
function replacePage(query: Query, data: unknown, url: string, page: unknown): unknown {
  const { pages = [], pageParams = [url] } = (data as Pages | undefined) ?? {}
  const count = pageParams.indexOf(url) + 1
  if (!count) return data
  const head = {
    pages: [...pages.slice(0, count - 1), page],
    pageParams: pageParams.slice(0, count),
  }
  const { getNextPageParam } = optionsOf(query) as InfiniteQueryPageParamsOptions
  const leadsOn = getNextPageParam(page, head.pages, url, head.pageParams) === pageParams[count]
  return leadsOn ? { pages: [...head.pages, ...pages.slice(count)], pageParams } : head
}
