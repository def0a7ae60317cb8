import type { FetchCache } from '@fetch-cache/core'
import { useEffect, useState, type ReactElement } from 'react'
import { tipsFor } from '../../model/advice/advice.js'
import { readBody, type Body } from '../../model/entries/body.js'
import { stateOf, type Entry } from '../../model/entries/entry.js'
import type { OverrideFields } from '../../model/overrides.js'
import { typedPatternFor } from '../../model/patterns/typed-pattern.js'
import { describeVariant, formatBytes, formatCount, formatSpan } from '../../words/format.js'
import { explainFreshness } from '../../words/freshness.js'
import { BodyView } from './body-view.js'
import { Badge, Status, Tags, toneOf } from '../parts/marks.js'
import { usePerform } from '../parts/notice.js'
import { TipText } from '../parts/tip.js'
import { Facts, Section } from '../parts/split.js'
import { copyText } from '../parts/transfer.js'

interface Props {
  cache: FetchCache
  entry: Entry
  /** The entries of the same URL and method, this one among them. */
  variants: Entry[]
  now: number
  inUse: boolean
  onOverride(fields: Partial<OverrideFields>): void
  onSelect(id: string): void
}

interface Content {
  headers: Headers
  body: Body
}

/** `undefined` while it loads, `null` if it cannot be read. */
function useContent(cache: FetchCache, { id, storedAt, bytes }: Entry): Content | null | undefined {
  const [content, setContent] = useState<Content | null>()
  useEffect(() => {
    let wanted = true
    void cache
      .inspect(id)
      .then(async (found) =>
        found ? { headers: found.headers, body: await readBody(found) } : null,
      )
      .catch(() => null)
      .then((loaded) => wanted && setContent(loaded))
    return () => {
      wanted = false
    }
  }, [cache, id, storedAt, bytes])
  return content
}

function Actions({ cache, entry, body, onOverride }: Props & { body?: Body }): ReactElement {
  const { id } = entry
  const perform = usePerform()
  const action = (
    name: string,
    hint: string,
    done: string,
    run: () => Promise<unknown>,
  ): ReactElement => (
    <button
      type="button"
      className="button"
      title={hint}
      onClick={() => perform(`${name} failed.`, () => run().then(() => done))}
    >
      {name}
    </button>
  )
  return (
    <div className="actions">
      {action('Expire', 'Make it stale now', 'Expired the entry.', () =>
        cache.invalidate({ id }, { soft: true }),
      )}
      {action('Invalidate', 'Ask the server before the next use', 'Invalidated the entry.', () =>
        cache.invalidate({ id }),
      )}
      {action('Evict', 'Delete it', 'Evicted the entry.', () => cache.evict({ id }))}
      {action('Copy URL', entry.url, 'Copied the URL.', () => copyText(entry.url))}
      {body &&
        'text' in body &&
        action('Copy body', 'Copy it as text', 'Copied the body.', () => copyText(body.text))}
      <button
        type="button"
        className="button"
        onClick={() => onOverride({ pattern: typedPatternFor(entry.url), methods: 'reads' })}
      >
        Override…
      </button>
    </div>
  )
}

function Variants({ entry, variants, now, onSelect }: Props): ReactElement {
  return (
    <ul className="links">
      {variants.slice(0, 50).map((variant) => {
        const selectors = describeVariant(variant.vary, true)
        const text = selectors || 'Another body, key, credential or override'
        return (
          <li key={variant.id}>
            <Badge label={stateOf(variant, now)} />
            {variant.id === entry.id ? (
              <b>{selectors ? `${selectors} (this entry)` : 'This entry'}</b>
            ) : (
              <button type="button" className="link" onClick={() => onSelect(variant.id)}>
                {text}
              </button>
            )}
          </li>
        )
      })}
    </ul>
  )
}

export function EntryDetail(props: Props): ReactElement {
  const { cache, entry, variants, now } = props
  const content = useContent(cache, entry)
  const stored = `${new Date(entry.storedAt).toLocaleString()} (${formatSpan(now - entry.storedAt)} ago)`
  const absent = <span className="muted">{entry.crossOrigin ? 'None visible' : 'None'}</span>
  return (
    <>
      <p className={`verdict ${toneOf(stateOf(entry, now))}`}>
        {content && explainFreshness(entry, content.headers, now)}
        {content === null && 'This entry could not be read from storage.'}
        {content === undefined && 'Reading…'}
      </p>
      <Actions {...props} body={content?.body} />
      {content &&
        tipsFor(entry, content.headers).map((tip) => (
          <details className="section tip" key={tip.title}>
            <summary>{tip.title}</summary>
            <div>
              <TipText tip={tip} />
            </div>
          </details>
        ))}
      <Section name="General">
        <Facts
          pairs={[
            ['URL', entry.url],
            ['Status', <Status key="" code={entry.status} />],
            ['Stored', stored],
            ['Size', formatBytes(entry.bytes)],
            ['Hits', formatCount(entry.hits)],
            ['In use', props.inUse && 'By a mounted query'],
            ['Tags', entry.tags.length > 0 && <Tags tags={entry.tags} />],
            ['Priority', entry.priority !== 'normal' && entry.priority],
            [
              'Kept in',
              entry.intercepted
                ? 'Memory, until its override goes'
                : !entry.persist && 'Memory only',
            ],
          ]}
        />
      </Section>
      {(variants.length > 1 || Object.keys(entry.vary).length > 0) && (
        <Section name="Variants">
          <Variants {...props} />
        </Section>
      )}
      {content && (
        <>
          <Section name="Body">
            <BodyView body={content.body} />
          </Section>
          <Section name="Validators">
            <Facts
              pairs={['ETag', 'Last-Modified'].map((name) => [
                name,
                content.headers.get(name) ?? absent,
              ])}
            />
          </Section>
          <Section name="Response headers">
            <Facts pairs={[...content.headers]} />
          </Section>
        </>
      )}
    </>
  )
}
