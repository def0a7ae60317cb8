import { expect, test } from 'vitest'
import { nextLink } from '../../src/request/link.js'

test.each([
  ['<https://b.test/2>; rel="next"', 'https://b.test/2'],
  ['<?page=2>;rel=next', 'https://a.test/list?page=2'],
  ['</1>; rel="prev", </3?ids=1,2;3>; REL="last Next"', 'https://a.test/3?ids=1,2;3'],
  ['</1>; title="a, <b>; rel=next"; rel=prev, </2>; rel=next; title=x', 'https://a.test/2'],
  ['</1>; rel="next-archive"', undefined],
  ['</1>; rel=prev; rel=next', undefined],
  ['</1>; rel=next; anchor="/other", </2>; rel=next', 'https://a.test/2'],
  ['</1>; anchor="#part"; rel=next', undefined],
  ['</2>; rel=next; anchor="/list"', 'https://a.test/2'],
  ['nonsense', undefined],
])('Link: %s', (link, expected) => {
  expect(nextLink(new Response(null, { headers: { link } }), 'https://a.test/list')).toBe(expected)
})
