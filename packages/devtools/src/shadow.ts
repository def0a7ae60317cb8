import { CONTROL_STYLES } from './styles/controls.js'
import { DETAIL_STYLES } from './styles/detail.js'
import { GRID_STYLES } from './styles/grid.js'
import { HOST_STYLES } from './styles/host.js'
import { PANEL_STYLES } from './styles/panel.js'
import { VIEW_STYLES } from './styles/views.js'

export const HOST_TAG = 'fetch-cache-devtools'

/** A script in the head runs before there is a body. */
export function addHost(parent: Element = document.body ?? document.documentElement): HTMLElement {
  return parent.appendChild(document.createElement(HOST_TAG))
}

/** Gives `host` a styled shadow tree, and returns the element to render into. */
export function isolate(
  host: HTMLElement,
  placementStyles: string,
  nonce: string | undefined,
): { container: HTMLElement; release(): void } {
  const document = host.ownerDocument
  const shadow = host.shadowRoot ?? host.attachShadow({ mode: 'open' })
  const shared = [
    HOST_STYLES,
    CONTROL_STYLES,
    GRID_STYLES,
    DETAIL_STYLES,
    PANEL_STYLES,
    VIEW_STYLES,
  ]
  const css = shared.join('') + placementStyles

  const Sheet = document.defaultView?.CSSStyleSheet
  if (Sheet && shadow.adoptedStyleSheets) {
    // No Content-Security-Policy forbids a constructed sheet.
    const sheet = new Sheet()
    sheet.replaceSync(css)
    shadow.adoptedStyleSheets = [sheet]
  } else {
    const style = document.createElement('style')
    style.nonce = nonce ?? ''
    style.textContent = css
    shadow.append(style)
  }

  const container = shadow.appendChild(document.createElement('div'))
  container.className = 'root'
  container.lang = 'en'
  // The page sees only the host as a key's target, so its shortcuts would fire while the user types.
  for (const type of ['keydown', 'keypress', 'keyup'] as const) {
    container.addEventListener(type, (event) => event.stopPropagation())
  }
  return { container, release: () => shadow.replaceChildren() }
}
