import type { ReactElement } from 'react'
import type { ChoiceProps } from './segments.js'

export function Select<Value extends string>(props: ChoiceProps<Value>): ReactElement {
  const { label, choices, value, onChange } = props
  return (
    <label className="field">
      {label}
      <select value={value} onChange={(event) => onChange(event.target.value as Value)}>
        {(Object.keys(choices) as Value[]).map((choice) => (
          <option key={choice} value={choice}>
            {choices[choice]}
          </option>
        ))}
      </select>
    </label>
  )
}
