'use client'

export { FetchCacheDevtools, FetchCacheDevtoolsPanel } from './components.js'
export { mountDevtools } from './mount.js'
export type {
  FetchCacheDevtoolsPanelProps,
  FetchCacheDevtoolsProps,
  MountDevtoolsOptions,
} from './options.js'
