import type { ReactElement } from 'react'

interface Props {
  label: string
  text: string
  disabled?: boolean
  onChange(text: string): void
}

/** The search box above a list. */
export function FilterInput({ label, text, disabled, onChange }: Props): ReactElement {
  return (
    <input
      type="search"
      aria-label={label}
      placeholder="Filter"
      spellCheck={false}
      disabled={disabled}
      value={text}
      onChange={(event) => onChange(event.target.value)}
    />
  )
}
