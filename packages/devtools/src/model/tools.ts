import type { FetchCache } from '@fetch-cache/core'
import { createWriteCheck, type WriteCheck } from './advice/write-check.js'
import { createOverrides, type Overrides } from './overrides.js'
import { createRecorder, type Recorder } from './recorder.js'

/** What runs from mounting to unmounting, also while the dock is closed. All share one signal. */
export interface Tools {
  cache: FetchCache
  recorder: Recorder
  overrides: Overrides
  writeCheck: WriteCheck
  stop(): void
}

export function startTools(cache: FetchCache): Tools {
  const recorder = createRecorder(cache)
  const overrides = createOverrides(cache, recorder.signal)
  const writeCheck = createWriteCheck(cache, recorder.signal, recorder.routes.routeOf)
  return {
    cache,
    recorder,
    overrides,
    writeCheck,
    stop() {
      recorder.stop()
      overrides.clear()
      writeCheck.setOn(false)
    },
  }
}
