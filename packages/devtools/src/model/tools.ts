import type { FetchCache } from '@fetch-cache/core'
import { createRecorder, type Recorder } from './recorder.js'

/** What runs from mounting to unmounting, also while the dock is closed. All share one signal. */
export interface Tools {
  cache: FetchCache
  recorder: Recorder
  stop(): void
}

export function startTools(cache: FetchCache): Tools {
  const recorder = createRecorder(cache)
  return {
    cache,
    recorder,
    stop() {
      recorder.stop()
    },
  }
}
