import type { ComponentProps, ReactElement } from 'react'

/** A button that keeps the keyboard's focus while it is disabled, which a plain one drops. */
export function Button({ disabled, onClick, ...rest }: ComponentProps<'button'>): ReactElement {
  return (
    <button
      type="button"
      aria-disabled={disabled}
      onClick={disabled ? (event) => event.preventDefault() : onClick}
      {...rest}
    />
  )
}
