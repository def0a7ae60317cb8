import { useLayoutEffect, useState, type RefObject } from 'react'
import { flushSync } from 'react-dom'
import { ROW_HEIGHT } from '../../styles/grid.js'

const OVERSCAN = 4

/**
 * The indexes of the rows in and near view. All rows have one height, so this is arithmetic;
 * a general virtualizer would be a fifth of the package.
 */
export function useRowWindow(
  scroller: RefObject<HTMLElement | null>,
  count: number,
): { shown: number[]; top: number } {
  const [top, setTop] = useState(0)
  const [fitting, setFitting] = useState(0)
  useLayoutEffect(() => {
    const element = scroller.current
    if (!element) return undefined
    const measure = (): void => {
      setTop(Math.floor(element.scrollTop / ROW_HEIGHT))
      setFitting(Math.ceil(element.clientHeight / ROW_HEIGHT))
    }
    measure()
    // Rendered before the paint, or dragging the scroll bar would show a blank list.
    const follow = (): void => flushSync(measure)
    element.addEventListener('scroll', follow, { passive: true })
    // jsdom, where an app's tests may render the panel, has none.
    const observer = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(measure)
    observer?.observe(element)
    return () => {
      element.removeEventListener('scroll', follow)
      observer?.disconnect()
    }
  }, [scroller])
  const end = Math.min(count, top + fitting + OVERSCAN)
  const start = Math.max(0, end - fitting - 2 * OVERSCAN)
  return { shown: Array.from({ length: end - start }, (_, offset) => start + offset), top }
}

/** Scrolls as little as it takes. The sticky heading covers one row's height. */
export function scrollToRow(scroller: HTMLElement, index: number): void {
  const top = index * ROW_HEIGHT
  const least = top + 2 * ROW_HEIGHT - scroller.clientHeight
  scroller.scrollTop = Math.min(top, Math.max(least, scroller.scrollTop))
}
