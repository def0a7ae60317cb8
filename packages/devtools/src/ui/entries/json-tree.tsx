import { useState, type ReactElement } from 'react'
import { LongNumber } from '../../model/entries/body.js'
import { formatCount } from '../../words/format.js'

const PAGE = 100
const MAX_STRING = 2000

function isBranch(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !(value instanceof LongNumber)
}

function leafText(value: unknown, max: number): string {
  if (value instanceof LongNumber) return value.digits
  if (isBranch(value)) return Array.isArray(value) ? '[…]' : '{…}'
  const cut = typeof value === 'string' && value.length > max
  return JSON.stringify(cut ? `${value.slice(0, max)}…` : value)
}

function preview(value: Record<string, unknown>): string {
  if (Array.isArray(value)) return value.length ? `Array(${formatCount(value.length)})` : '[]'
  const keys = Object.keys(value)
  const pairs = keys.slice(0, 4).map((key) => `${key.slice(0, 40)}: ${leafText(value[key], 40)}`)
  return `{${pairs.join(', ')}${keys.length > 4 ? ', …' : ''}}`
}

function Children({ value }: { value: Record<string, unknown> }): ReactElement {
  const [shown, setShown] = useState(PAGE)
  const keys = Object.keys(value)
  return (
    <>
      {keys.slice(0, shown).map((key) => (
        <Node key={key} name={key} value={value[key]} />
      ))}
      {keys.length > shown && (
        <button type="button" className="link" onClick={() => setShown(shown + PAGE)}>
          Show more ({formatCount(keys.length - shown)} left)
        </button>
      )}
    </>
  )
}

function Node({ name, value }: { name?: string; value: unknown }): ReactElement {
  const [open, setOpen] = useState(false)
  const label = name !== undefined && <span className="purple toned">{name}: </span>
  if (!isBranch(value) || Object.keys(value).length === 0) {
    return (
      <div className="leaf">
        {label}
        <span className={`toned ${typeof value === 'string' ? 'green' : 'blue'}`}>
          {isBranch(value) ? preview(value) : leafText(value, MAX_STRING)}
        </span>
      </div>
    )
  }
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {label}
        <span className="muted">{preview(value)}</span>
      </summary>
      <div className="branch">{open && <Children value={value} />}</div>
    </details>
  )
}

/** Renders a branch when it is opened, and a hundred children at a time. */
export function JsonTree({ value }: { value: unknown }): ReactElement {
  const filled = isBranch(value) && Object.keys(value).length > 0
  return <div className="json">{filled ? <Children value={value} /> : <Node value={value} />}</div>
}
