import type { ReactElement } from 'react'
import type { Tip } from '../../model/advice/tips.js'
import { IconButton } from './icon.js'
import { usePerform } from './notice.js'
import { copyText } from './transfer.js'

function Snippet(props: { name: string; code: string; onTry?(): void }): ReactElement {
  const { name, code, onTry } = props
  const perform = usePerform()
  const copy = (): void =>
    perform('Nothing was copied.', () => copyText(code).then(() => `Copied the ${name}.`))
  return (
    <div className="snippet">
      <code>{code}</code>
      <IconButton icon="copy" label={`Copy ${name}`} onClick={copy} />
      {onTry && (
        <button
          type="button"
          className="link"
          title="Add an override that sends it"
          onClick={onTry}
        >
          Try it
        </button>
      )}
    </div>
  )
}

export function TipText({ tip, onTry }: { tip: Tip; onTry?(header: string): void }): ReactElement {
  const { text, header, rule } = tip
  return (
    <>
      <p className="muted">{text}</p>
      {header && <Snippet name="header" code={header} onTry={onTry && (() => onTry(header))} />}
      {rule && <Snippet name="rule" code={rule} />}
    </>
  )
}
