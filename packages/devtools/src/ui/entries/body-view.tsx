import { memo, useEffect, useRef, useState, type ReactElement } from 'react'
import type { Body } from '../../model/entries/body.js'
import { formatCount } from '../../words/format.js'
import { JsonTree } from './json-tree.js'

const MAX_TEXT = 50_000

/** A canvas needs no `blob:` or `data:` URL, which a Content-Security-Policy may forbid. */
function Picture({ bitmap }: { bitmap: ImageBitmap }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null)
  useEffect(() => canvas.current?.getContext('2d')?.drawImage(bitmap, 0, 0), [bitmap])
  const { width, height } = bitmap
  return (
    <figure>
      <canvas ref={canvas} width={width} height={height} />
      <figcaption className="muted">{`Image, ${width} × ${height}`}</figcaption>
    </figure>
  )
}

function Text({ text }: { text: string }): ReactElement {
  return (
    <>
      <pre>{text.slice(0, MAX_TEXT)}</pre>
      {text.length > MAX_TEXT && (
        <p className="muted">
          {formatCount(text.length - MAX_TEXT)} more characters. “Copy body” copies them all.
        </p>
      )}
    </>
  )
}

export const BodyView = /* @__PURE__ */ memo(function BodyView(props: {
  body: Body
}): ReactElement {
  const { body } = props
  const [raw, setRaw] = useState(false)
  if (body.kind === 'image') return <Picture bitmap={body.bitmap} />
  if (body.kind === 'text') return <Text text={body.text} />
  if (body.kind !== 'json') {
    return <p className="muted">{body.kind === 'empty' ? 'The body is empty.' : 'Binary data.'}</p>
  }
  return (
    <>
      <label className="check raw">
        <input type="checkbox" checked={raw} onChange={() => setRaw(!raw)} />
        Raw
      </label>
      {raw ? <Text text={body.text} /> : <JsonTree value={body.value} />}
    </>
  )
})
