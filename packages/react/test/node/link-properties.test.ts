import fc from 'fast-check'
import { expect, test } from 'vitest'
import { nextLink } from '../../src/request/link.js'
import {
  holds,
  megabyteList,
  megabyteOf,
  quote,
  soup,
  space,
  token,
} from '../../../fetch-cache/test/parsers/seeded.js'

const BASE = 'https://api.test/'
const next = (link) => nextLink(new Response(null, { headers: { link } }), BASE)
const anyValue = soup('<', '>', ';', ',', '"', '\\', ' ', 'rel', '=', 'next', '</a>', '//[')

test('finds the next page among other links, whatever their titles hold', () => {
  const rel = fc.constantFrom('next', '"next"', 'NEXT', '"last next"')
  holds(token, anyValue, rel, space, (page, title, relation, gap) => {
    const decoy = `</decoy>;${gap}title=${quote(`${title}, </x>; rel=next`)};${gap}rel=prev`
    const link = `</${page}?a=1,2>;${gap}title=${quote(title)};${gap}rel=${relation}`
    expect(next([decoy, link, decoy].join(`,${gap}`))).toBe(`${BASE}${page}?a=1,2`)
    expect(next(decoy)).toBeUndefined()
  })
})

test('throws on nothing, and finds a page only where one is named', () => {
  holds(anyValue, (link) => {
    if (next(link) !== undefined) expect(link).toMatch(/<.*>.*rel.*next/)
  })
})

test.each(['<>', '<a>;', '<a>"', '"', '\\"', ';', '; ', ';a', ';a ', ';a="', ' ', 'a', ','])(
  'reads a megabyte of %j',
  (piece) => {
    for (const start of ['', '<a>', '<a>;', '<a>;a="', '<a>;rel=']) {
      expect(next(`${start}${megabyteOf(piece)}x`)).toBeUndefined()
    }
  },
)

test('finds the next page after a megabyte of links', () => {
  expect(next(`${megabyteList((name) => `</${name}>;rel=item`)},</2>;rel=next`)).toBe(`${BASE}2`)
})

test('reads a megabyte of "<"', () => {
  expect(next(megabyteOf('<'))).toBeUndefined()
})
