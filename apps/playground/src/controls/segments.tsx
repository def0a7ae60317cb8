import { useId, type ReactElement } from 'react'

export interface ChoiceProps<Value extends string> {
  label: string
  /** Each value's label. */
  choices: Record<Value, string>
  value: Value
  onChange(value: Value): void
}

/** Radio buttons in a row. */
export function Segments<Value extends string>(props: ChoiceProps<Value>): ReactElement {
  const { label, choices, value, onChange } = props
  const name = useId()
  return (
    <fieldset className="segments" aria-label={label}>
      {(Object.keys(choices) as Value[]).map((choice) => (
        <label key={choice}>
          <input
            type="radio"
            name={name}
            checked={choice === value}
            onChange={() => onChange(choice)}
          />
          {choices[choice]}
        </label>
      ))}
    </fieldset>
  )
}
