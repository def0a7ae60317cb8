import { useEffect, useState, type ReactElement } from 'react'
import { createPortal } from 'react-dom'
import type { Tools } from '../model/tools.js'
import { addHost, isolate } from '../shadow.js'
import { DOCK_STYLES } from '../styles/dock.js'
import { raise } from './dock/top-layer.js'
import { OverrideReminder, useOverrideCount } from './overrides/override-banners.js'
import { Panel } from './panel.js'

interface Props {
  tools: Tools
  host: HTMLElement
  nonce: string | undefined
  theme: string
}

/** Whatever hides the panel would hide a reminder inside it, so this one has a host of its own. */
function PageReminder({ tools, host, nonce, theme }: Props): ReactElement | null {
  const [layer, setLayer] = useState<HTMLElement>()
  useEffect(() => {
    let own: HTMLElement | undefined
    const observer = new IntersectionObserver(
      (changes) => {
        own?.remove()
        if (changes.at(-1)?.intersectionRect.height) return setLayer(undefined)
        own = addHost()
        const { container } = isolate(own, DOCK_STYLES, nonce)
        container.dataset.theme = theme
        const element = container.appendChild(document.createElement('div'))
        element.className = 'layer'
        raise(element)
        setLayer(element)
        // Without a second threshold, a panel that slides just off the edge still counts as in view.
      },
      { threshold: [0, 0.01] },
    )
    observer.observe(host)
    return () => {
      observer.disconnect()
      own?.remove()
    }
  }, [host, nonce, theme])
  return layer ? createPortal(<OverrideReminder tools={tools} />, layer) : null
}

/** The panel in an element of the app's, such as another devtools' drawer, which may be closed. */
export function Embedded(props: Props): ReactElement {
  const overriding = useOverrideCount(props.tools) > 0
  return (
    <>
      <Panel tools={props.tools} />
      {overriding && typeof IntersectionObserver !== 'undefined' && <PageReminder {...props} />}
    </>
  )
}
