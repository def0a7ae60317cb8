// The screen that every contestant shows: ten lists, each from a request of its own.
import { createElement, useLayoutEffect, type ReactElement } from 'react'
import { createRoot } from 'react-dom/client'

export type Row = { id: number; title: string }

const LISTS = 10

/** The benchmark's part of the address, which keeps each case's storage apart. */
export const storageName = `${location.pathname}${location.search}`

export const urlOf = (list: number): string => `/api/lists/${list}`

export interface Contestant {
  useRows(this: void, url: string): Row[] | undefined
  wrap?(this: void, screen: ReactElement): ReactElement
  /** Stores these responses, as earlier visits would have. */
  store?(this: void, urls: string[]): Promise<unknown>
}

export function show({ useRows, wrap = (screen) => screen, store }: Contestant): void {
  const filled = new Set<string>()
  let onFull: (time: number) => void
  // The clock starts with the navigation.
  const shown = new Promise<number>((resolve) => (onFull = resolve))

  function List({ url }: { url: string }): ReactElement {
    const rows = useRows(url)
    useLayoutEffect(() => {
      if (rows && filled.add(url).size === LISTS) onFull(performance.now())
    }, [rows, url])
    const items = rows?.map(({ id, title }) => createElement('li', { key: id }, title))
    return createElement('ul', null, items ?? 'Loading…')
  }

  const urls = (count: number): string[] => Array.from({ length: count }, (_, list) => urlOf(list))
  const lists = urls(LISTS).map((url) => createElement(List, { key: url, url }))
  const root = createRoot(document.body.appendChild(document.createElement('div')))
  root.render(wrap(createElement('main', null, lists)))
  Object.assign(globalThis, { shown, store: (count: number) => store?.(urls(count)) })
}
