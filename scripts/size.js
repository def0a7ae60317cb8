// Prints what each part adds to an app, minified and gzipped, and fails if one outgrows its limit.
import { measure } from './size/measure.js'
import { PARTS } from './size/parts.js'

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(2)} kB`
const total = ({ upFront, onDemand }) => upFront + onDemand

async function sizeOf({ code, base = '', without }) {
  const app = await measure(base + code, without)
  if (!base) return { size: app.upFront, onDemand: app.onDemand }
  return { size: total(app) - total(await measure(base, without)) }
}

async function report(part) {
  const { size, onDemand } = await sizeOf(part)
  const notes = []
  if (onDemand) notes.push(`and ${kilobytes(onDemand)} on demand`)
  if (part.limit)
    notes.push(`${size > part.limit ? 'OVER its limit' : 'limit'} ${kilobytes(part.limit)}`)
  if (size > part.limit) process.exitCode = 1
  console.log(
    `${part.name.padEnd(42)}${kilobytes(size).padStart(9)}  ${notes.join(', ')}`.trimEnd(),
  )
}

for (const part of PARTS) {
  await report(part).catch((error) => {
    console.error(`${part.name}: ${error.message}`)
    process.exitCode = 1
  })
}
