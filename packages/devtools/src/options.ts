import type { FetchCache } from '@fetch-cache/core'

export type Theme = 'light' | 'dark' | 'system'
export type Position = 'bottom' | 'top' | 'left' | 'right'
export type ButtonPosition = 'bottom-right' | 'bottom-left' | 'top-right' | 'top-left'

export interface FetchCacheDevtoolsPanelProps {
  /**
   * The cache to show.
   * @default that of a `FetchCacheProvider` above, else `getDefaultCache()`
   */
  cache?: FetchCache
  /** @default 'system' */
  theme?: Theme
  /**
   * The page's `style-src` nonce. Only a browser without constructable style sheets needs it:
   * elsewhere the panel adds no `<style>` element.
   */
  nonce?: string
}

export interface FetchCacheDevtoolsProps extends FetchCacheDevtoolsPanelProps {
  /**
   * Whether the dock starts open, until the user has opened or closed it in this browser.
   * @default false
   */
  initialOpen?: boolean
  /**
   * The edge of the window that the dock opens from.
   * @default 'bottom'
   */
  position?: Position
  /**
   * The corner that holds the button.
   * @default 'bottom-right'
   */
  buttonPosition?: ButtonPosition
}

export interface MountDevtoolsOptions extends FetchCacheDevtoolsProps {
  /** Fills this element with the panel, instead of adding the button and dock. */
  container?: Element
}
