/* oxlint-disable jsx-a11y/prefer-tag-over-role, jsx-a11y/no-noninteractive-tabindex --
   A separator that takes the focus is a window splitter, which an `hr` cannot be. */
import type { KeyboardEvent, PointerEvent, ReactElement } from 'react'
import type { Position } from '../../options.js'

const MIN_SIZE = 240
/** Some of the page stays in view. */
const PAGE_MARGIN = 40
const KEY_STEP = 24

const GROW_AND_SHRINK = {
  bottom: ['ArrowUp', 'ArrowDown'],
  top: ['ArrowDown', 'ArrowUp'],
  left: ['ArrowRight', 'ArrowLeft'],
  right: ['ArrowLeft', 'ArrowRight'],
}

export function isSideways(position: Position): boolean {
  return position === 'left' || position === 'right'
}

interface Props {
  position: Position
  size: number
  onResize(size: number): void
}

export function Resizer({ position, size, onResize }: Props): ReactElement {
  const sideways = isSideways(position)
  const maxSize = (): number => (sideways ? innerWidth : innerHeight) - PAGE_MARGIN
  const clamp = (wanted: number): number =>
    Math.round(Math.min(maxSize(), Math.max(MIN_SIZE, wanted)))

  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent<HTMLElement>): void {
    const box = currentTarget.parentElement?.getBoundingClientRect()
    if (!box || !currentTarget.hasPointerCapture(pointerId)) return
    const reach = (sideways ? clientX : clientY) - box[position]
    onResize(clamp(position === 'top' || position === 'left' ? reach : -reach))
  }

  function step(event: KeyboardEvent): void {
    const index = GROW_AND_SHRINK[position].indexOf(event.key)
    if (index < 0) return
    event.preventDefault()
    onResize(clamp(clamp(size) + (index === 0 ? KEY_STEP : -KEY_STEP)))
  }

  return (
    <div
      role="separator"
      tabIndex={0}
      aria-label="Resize devtools"
      aria-orientation={sideways ? 'vertical' : 'horizontal'}
      aria-valuenow={clamp(size)}
      aria-valuemin={MIN_SIZE}
      aria-valuemax={maxSize()}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
      onKeyDown={step}
    />
  )
}
