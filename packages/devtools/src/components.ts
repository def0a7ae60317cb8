import { createElement, useEffect, useRef, useState, type ReactElement } from 'react'
import { attachDock, attachPanel, type Attached } from './mount.js'
import type { FetchCacheDevtoolsPanelProps, FetchCacheDevtoolsProps } from './options.js'
import { useProvidedCache } from './provider.js'
import { HOST_TAG } from './shadow.js'

/** A button that opens the panel in a dock. It may be rendered anywhere in the tree. */
export function FetchCacheDevtools(props: FetchCacheDevtoolsProps): ReactElement | null {
  const provided = useProvidedCache()
  const { cache = provided, nonce, theme, initialOpen, position, buttonPosition } = props
  const attached = useRef<Attached | null>(null)
  useEffect(() => {
    attached.current = attachDock({ cache, nonce })
    return attached.current.remove
  }, [cache, nonce])
  useEffect(() => {
    attached.current?.render({ theme, initialOpen, position, buttonPosition })
  }, [cache, nonce, theme, initialOpen, position, buttonPosition])
  return null
}

/** The panel, filling its parent element. */
export function FetchCacheDevtoolsPanel(props: FetchCacheDevtoolsPanelProps): ReactElement | null {
  const provided = useProvidedCache()
  const { cache = provided, nonce, theme } = props
  const [host, setHost] = useState<HTMLElement | null>(null)
  const attached = useRef<Attached | null>(null)
  useEffect(() => {
    attached.current = host && attachPanel(host, { cache, nonce })
    return attached.current?.remove
  }, [host, cache, nonce])
  useEffect(() => {
    attached.current?.render({ theme })
  }, [host, cache, nonce, theme])
  return createElement(HOST_TAG, { ref: setHost })
}
