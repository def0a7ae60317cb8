import { useEffect, useReducer, useRef, useSyncExternalStore } from 'react'
import type { Signal } from '../../model/signal.js'

export function useModel<Value>(model: { signal: Signal; read(): Value }): Value {
  return useSyncExternalStore(model.signal.subscribe, model.read)
}

/** Renders again each second, so that ages run while nothing happens. */
export function useTicking(): void {
  const [, tick] = useReducer((count: number) => count + 1, 0)
  useEffect(() => {
    const timer = setInterval(() => document.hidden || tick(), 1000)
    return () => clearInterval(timer)
  }, [])
}

/** Runs the latest `task` when `trigger` changes, at most once in `gapMs` however often it does. */
export function useThrottled(trigger: unknown, gapMs: number, task: () => void): void {
  const latest = useRef(task)
  const ranAt = useRef(-Infinity)
  useEffect(() => {
    latest.current = task
  })
  useEffect(() => {
    const run = (): void => {
      ranAt.current = performance.now()
      latest.current()
    }
    const timer = setTimeout(run, Math.max(0, ranAt.current + gapMs - performance.now()))
    return () => clearTimeout(timer)
  }, [trigger, gapMs])
}
