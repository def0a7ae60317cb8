/* oxlint-disable jsx-a11y/no-static-element-interactions, jsx-a11y/no-noninteractive-tabindex --
   Escape bubbles here from the controls inside, and a scrolling region must take the focus. */
import { Fragment, useEffect, useRef, type ReactElement, type ReactNode } from 'react'
import { IconButton } from './icon.js'

export interface Detail {
  name: string
  title: ReactNode
  content: ReactNode
}

interface Props {
  children: ReactNode
  detail: Detail | undefined
  onClose(): void
}

/** A list and the details of one row: side by side, or one over the other where it is narrow. */
export function Split({ children, detail, onClose }: Props): ReactElement {
  const split = useRef<HTMLDivElement>(null)
  const open = !!detail
  const wasOpen = useRef(open)

  // The focus must not stay on a list that is covered, nor be lost with a pane that has gone.
  useEffect(() => {
    const element = split.current
    const grid = element?.querySelector<HTMLElement>('[role=grid]')
    if (!element || !grid || wasOpen.current === open) return
    wasOpen.current = open
    const { activeElement, body } = element.ownerDocument
    if (!open && activeElement === body) grid.focus({ preventScroll: true })
    if (open && getComputedStyle(grid).visibility === 'hidden') {
      element.querySelector<HTMLElement>('.detail-body')?.focus()
    }
  }, [open])

  return (
    <div
      ref={split}
      className={open ? 'split open' : 'split'}
      onKeyDown={(event) => {
        if (event.key !== 'Escape' || !open) return
        event.stopPropagation()
        onClose()
      }}
    >
      {children}
      {detail && (
        <section className="detail" aria-label={detail.name}>
          <div className="detail-head">
            <h2>{detail.title}</h2>
            <IconButton icon="close" label="Close details" onClick={onClose} />
          </div>
          <div className="detail-body" tabIndex={0}>
            {detail.content}
          </div>
        </section>
      )}
    </div>
  )
}

export function Section({ name, children }: { name: string; children: ReactNode }): ReactElement {
  return (
    <details className="section" open>
      <summary>{name}</summary>
      <div>{children}</div>
    </details>
  )
}

/** Names and values. A pair without a value is left out. */
export function Facts({ pairs }: { pairs: [string, ReactNode][] }): ReactElement {
  return (
    <dl className="facts">
      {pairs.map(
        ([name, value], index) =>
          value !== undefined &&
          value !== false && (
            <Fragment key={index}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </Fragment>
          ),
      )}
    </dl>
  )
}
