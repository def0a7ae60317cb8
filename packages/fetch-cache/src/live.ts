export { live, type LiveOptions } from './live/live.js'
export type { LiveEvent } from './live/events.js'
