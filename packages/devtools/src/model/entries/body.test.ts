import { expect, test } from 'vitest'
import { readBody } from './body.js'

test.each([
  ['application/problem+json', '{"a":1}', { kind: 'json', value: { a: 1 } }],
  ['text/plain', '[1]', { kind: 'json', value: [1] }],
  ['application/json', '{"a":', { kind: 'text', text: '{"a":' }],
  ['text/csv; charset=iso-8859-1', Buffer.from('café', 'latin1'), { kind: 'text', text: 'café' }],
  ['text/plain; charset=unknown', 'café', { kind: 'text', text: 'café' }],
  ['image/svg+xml', '<svg/>', { kind: 'text', text: '<svg/>' }],
  ['application/zip', Buffer.from([0x50, 0x4b, 0xff, 0xfe]), { kind: 'binary' }],
  ['application/json', '', { kind: 'empty' }],
])('shows %s %j', async (type, body, shown) => {
  expect(await readBody(new Response(body, { headers: { 'content-type': type } }))).toMatchObject(
    shown,
  )
})
