import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react'
import { flushSync } from 'react-dom'

/** Where the focus goes in the nearest part that is still there, in order of preference. */
const SUCCESSORS = ['[role=tab][aria-selected=true]', '[role=grid]', 'button:enabled']

/** When the focused element is removed, the browser focuses the page's body. This keeps it near. */
export function useFocusKeeper(panel: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const element = panel.current
    if (!element) return undefined
    /** The focused element and its ancestors, which it no longer knows once it is removed. */
    let path: Element[] = []

    function remember(event: Event): void {
      path = event.composedPath().filter((node) => node instanceof Element)
    }
    function forget({ target }: Event): void {
      // Some browsers also send `focusout` just before they remove the element.
      queueMicrotask(() => {
        if (path[0] === target && path[0].isConnected && !path[0].matches(':focus')) path = []
      })
    }
    const observer = new MutationObserver(() => {
      const { activeElement, body } = element.ownerDocument
      if (path[0]?.isConnected !== false || activeElement !== body) return
      for (const part of path.filter(({ isConnected }) => isConnected)) {
        for (const selector of SUCCESSORS) {
          const successor = part.querySelector<HTMLElement>(selector)
          if (successor) return successor.focus({ preventScroll: true })
        }
      }
    })

    element.addEventListener('focusin', remember)
    element.addEventListener('focusout', forget)
    observer.observe(element, { childList: true, subtree: true })
    return () => {
      element.removeEventListener('focusin', remember)
      element.removeEventListener('focusout', forget)
      observer.disconnect()
    }
  }, [panel])
}

/**
 * Calls `close`, if there is one, for an Escape in the element around `part` that the first
 * fitting selector of `reach` finds. The key goes no further, so one press closes one thing.
 */
export function useEscape(
  part: RefObject<HTMLElement | null>,
  reach: string[],
  close: (() => void) | undefined,
): void {
  const latest = useRef({ reach, close })
  useLayoutEffect(() => {
    latest.current = { reach, close }
  })
  useEffect(() => {
    const { current } = part
    const area = latest.current.reach
      .map((name) => current?.closest<HTMLElement>(name))
      .find(Boolean)
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== 'Escape' || !latest.current.close) return
      event.stopPropagation()
      event.preventDefault()
      // Closed at once, or a second Escape that follows quickly would be taken by the same part.
      flushSync(latest.current.close)
    }
    area?.addEventListener('keydown', onKeyDown)
    return () => area?.removeEventListener('keydown', onKeyDown)
  }, [part])
}
