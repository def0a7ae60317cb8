import { getDefaultCache } from '@fetch-cache/core'
import { createRoot } from 'react-dom/client'
import { startTools } from './model/tools.js'
import type { FetchCacheDevtoolsProps, MountDevtoolsOptions } from './options.js'
import { addHost, isolate } from './shadow.js'
import { DOCK_STYLES } from './styles/dock.js'
import { EMBEDDED_STYLES } from './styles/host.js'
import { Dock } from './ui/dock/dock.js'
import { Embedded } from './ui/embedded.js'

type Source = Pick<FetchCacheDevtoolsProps, 'cache' | 'nonce'>

export interface Attached {
  render(appearance: Omit<FetchCacheDevtoolsProps, keyof Source>): void
  remove(): void
}

// A React root of its own keeps the panel's renders, events and errors out of the app's tree.
function attach(host: HTMLElement, { cache, nonce }: Source, docked: boolean): Attached {
  const tools = startTools(cache ?? getDefaultCache())
  const { container, release } = isolate(host, docked ? DOCK_STYLES : EMBEDDED_STYLES, nonce)
  const root = createRoot(container)
  return {
    render({ theme = 'system', ...placement }) {
      container.dataset.theme = theme
      root.render(
        docked ? (
          <Dock tools={tools} {...placement} />
        ) : (
          <Embedded tools={tools} host={host} nonce={nonce} theme={theme} />
        ),
      )
    },
    remove() {
      tools.stop()
      release()
      if (docked) host.remove()
      // React refuses to unmount one root while it commits another, and an unmount that came later
      // would fall outside a test's `act`. An empty root has no effects, and goes with its element.
      root.render(null)
    },
  }
}

export function attachPanel(host: HTMLElement, source: Source): Attached {
  return attach(host, source, false)
}

export function attachDock(source: Source): Attached {
  return attach(addHost(), source, true)
}

/**
 * Adds the devtools to a page that has no React code. Without a document it does nothing.
 * @returns a function that removes them
 */
export function mountDevtools(options: MountDevtoolsOptions = {}): () => void {
  if (typeof document === 'undefined') return () => {}
  const { cache, nonce, container, ...appearance } = options
  const host = container && addHost(container)
  const attached = host ? attachPanel(host, { cache, nonce }) : attachDock({ cache, nonce })
  attached.render(appearance)
  return () => {
    attached.remove()
    host?.remove()
  }
}
