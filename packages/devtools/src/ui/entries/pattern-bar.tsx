import type { FetchCache } from '@fetch-cache/core'
import { useEffect, useRef, useState, type ReactElement } from 'react'
import { parsePattern, type TypedPattern } from '../../model/patterns/typed-pattern.js'
import { countEntries, messageOf } from '../../words/format.js'
import type { Perform } from '../parts/notice.js'
import { useThrottled } from '../parts/updates.js'

export interface Preview {
  text: string
  found?: TypedPattern & { ids: Set<string> }
  error?: string
}

const TYPING_MS = 150
const REFRESH_MS = 1500

async function findMatches(cache: FetchCache, text: string): Promise<Preview> {
  try {
    const typed = parsePattern(text)
    const entries = await cache.entries(typed.pattern)
    return { text, found: { ...typed, ids: new Set(entries.map(({ id }) => id)) } }
  } catch (error) {
    return { text, error: messageOf(error) }
  }
}

/** What the cache itself says that `text` matches. It lags behind typing: compare its `text`. */
export function usePreview(cache: FetchCache, text: string, revision: number): Preview | undefined {
  const [preview, setPreview] = useState<Preview>()
  const turn = useRef(0)
  const empty = !text.trim()
  useEffect(() => {
    const mine = ++turn.current
    const run = (): void =>
      void findMatches(cache, text).then((found) => mine === turn.current && setPreview(found))
    const timer = setTimeout(empty ? () => setPreview(undefined) : run, empty ? 0 : TYPING_MS)
    return () => clearTimeout(timer)
  }, [cache, text, empty])
  useThrottled(revision, REFRESH_MS, () => {
    const mine = turn.current
    if (empty) return
    void findMatches(cache, text).then((found) => mine === turn.current && setPreview(found))
  })
  return empty ? undefined : preview
}

interface Props {
  cache: FetchCache
  text: string
  preview: Preview | undefined
  count: number
  perform: Perform
  onChange(text: string): void
}

export function PatternBar({
  cache,
  text,
  preview,
  count,
  perform,
  onChange,
}: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null)
  // Nothing is acted on that the user has not seen.
  const ready = preview?.text === text && count > 0 ? preview.found : undefined

  const action = (name: string, done: string, method: 'invalidate' | 'evict'): ReactElement => (
    <button
      type="button"
      className="button"
      aria-label={`${name} matching entries`}
      disabled={!ready}
      onClick={() => {
        if (!ready) return
        perform(`${name} failed.`, async () => {
          return `${done} ${countEntries(await cache[method](ready.pattern))}.`
        })
        // The button is disabled once its matches are gone, which would drop the focus.
        if (method === 'evict') input.current?.focus()
      }}
    >
      {name}
    </button>
  )

  return (
    <div className="pattern">
      <input
        ref={input}
        type="text"
        aria-label="Pattern"
        aria-describedby="pattern-result"
        aria-invalid={!!preview?.error}
        placeholder="Pattern: /path*, /regex/, tag:name"
        spellCheck={false}
        autoCapitalize="off"
        value={text}
        onChange={(event) => onChange(event.target.value)}
      />
      {action('Invalidate', 'Invalidated', 'invalidate')}
      {action('Evict', 'Evicted', 'evict')}
    </div>
  )
}

export function PatternResult(props: Pick<Props, 'preview' | 'count'>): ReactElement {
  const { preview, count } = props
  const verb = count === 1 ? 'matches' : 'match'
  return (
    <output id="pattern-result" className={`result ${preview?.error ? 'red' : 'blue'}`}>
      {preview?.found
        ? `${countEntries(count)} ${verb} this ${preview.found.kind}.`
        : preview?.error}
    </output>
  )
}
