'use client'

import * as components from './components.js'
import * as mount from './mount.js'

declare const process: { env: { NODE_ENV?: string } }

// Each condition is written out in full, so that any bundler folds it and drops the imports.

/** A button that opens the panel in a dock. Nothing in a production build. */
export const FetchCacheDevtools: typeof components.FetchCacheDevtools =
  process.env.NODE_ENV === 'production' ? () => null : components.FetchCacheDevtools

/** The panel, filling its parent element. Nothing in a production build. */
export const FetchCacheDevtoolsPanel: typeof components.FetchCacheDevtoolsPanel =
  process.env.NODE_ENV === 'production' ? () => null : components.FetchCacheDevtoolsPanel

/**
 * Adds the devtools to a page that has no React code. Nothing in a production build.
 * @returns a function that removes them
 */
export const mountDevtools: typeof mount.mountDevtools =
  process.env.NODE_ENV === 'production' ? () => () => {} : mount.mountDevtools

export type {
  FetchCacheDevtoolsPanelProps,
  FetchCacheDevtoolsProps,
  MountDevtoolsOptions,
} from './options.js'
