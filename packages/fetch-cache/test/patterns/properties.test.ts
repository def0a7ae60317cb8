import fc from 'fast-check'
import { expect, test } from 'vitest'
import { describePattern, parsePattern } from '../../src/model/patterns/parse.js'
import { matches } from '../../src/model/patterns/selector.js'
import { candidatesFor, termsOf } from '../../src/model/patterns/terms.js'
import { holds, megabyteOf, soup, token } from '../parsers/seeded.js'

const BASE = 'https://api.test/v1/'
const subject = (url, tags = []) => ({
  url: new URL(url, BASE).href.split('#')[0],
  method: 'GET',
  tags,
})
const selects = (pattern, url) => matches(parsePattern(pattern, BASE), subject(url))
const anyText = soup(
  '/',
  '//',
  '*',
  '?',
  '=',
  '&',
  '#',
  ':',
  '.',
  '%',
  'a',
  'é',
  ' ',
  'https://',
  'api.test',
)

test('any value is a pattern, or a TypeError that says what is accepted', () => {
  const fields = fc.dictionary(
    fc.constantFrom('tag', 'host', 'id', 'pathname', 'test'),
    fc.anything(),
  )
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
  })
  holds(fc.oneof(anyText, fields, anything), fc.constantFrom(BASE, undefined), (pattern, base) => {
    let selectors
    try {
      selectors = parsePattern(pattern, base)
    } catch (error) {
      expect(error).toBeInstanceOf(TypeError)
      expect(error.message).toMatch(/^fetch-cache: pattern must be /)
      return
    }
    expect(describePattern(pattern)).toBeTypeOf('string')
    // Other tabs get it as JSON.
    const sent = JSON.parse(JSON.stringify(selectors))
    expect(matches(sent, subject('/a'))).toBe(matches(selectors, subject('/a')))
  })
})

test('a text matches the URL that fetch makes of it', () => {
  const path = soup('/', 'a', 'é', ' ', '%20', '..', '?', '=', '&', '+', '#', '(', '[', '\\', '*')
  holds(fc.constantFrom('/x', 'x', 'https://other.test/'), path, (start, rest) => {
    const text = `${start}${rest}`.trim()
    expect(selects(text, text)).toBe(true)
  })
})

test('* is any run of characters, and nothing else is special', () => {
  const text = (...units) =>
    fc.string({ unit: fc.constantFrom('a', 'b', '/', '+', '$', ...units), maxLength: 6 })
  holds(text('*', '*', '*'), fc.array(text(), { minLength: 20, maxLength: 20 }), (glob, paths) => {
    const model = new RegExp(`^${glob.replace(/[+$]/g, '\\$&').replaceAll('*', '.*')}$`)
    for (const path of paths) expect(selects(`/x${glob}`, `/x${path}`)).toBe(model.test(path))
  })
})

test('a query matches URLs with at least its parameters, in any order', () => {
  const pairs = fc.uniqueArray(
    fc.tuple(
      token,
      soup('a', '&', '=', ' ', 'é').filter((value) => !value.includes('*')),
    ),
    { minLength: 2, selector: ([name]) => name },
  )
  const at = (some) => `/list?${new URLSearchParams(some).toString()}`
  holds(pairs, (all) => {
    expect(selects(at(all.slice(1)), at(all.toReversed()))).toBe(true)
    expect(selects(at(all), at(all.slice(1)))).toBe(false)
  })
})

test('the index leads to every entry that a pattern matches', () => {
  const path = soup('/', 'a', 'é', '~', '\x7f', '?', '=').map((rest) => `/x${rest}`)
  holds(path, fc.nat(12), token, (url, cut, tag) => {
    const entry = { ...subject(url, [tag]), owner: '?' }
    const patterns = [
      url,
      `${url.slice(0, cut)}*`,
      `*${url.slice(cut)}`,
      new URL(entry.url),
      { tag },
    ]
    for (const pattern of patterns) {
      const selectors = parsePattern(pattern, BASE)
      const found = candidatesFor(selectors).ranges.some(([from, to]) =>
        termsOf(entry).some((term) => term >= from && term < to),
      )
      if (matches(selectors, entry)) expect(found).toBe(true)
    }
  })
})

test.each(['*', '*a', 'a', '/', '/..', '%', '?a=*&', 'a*://'])(
  'a megabyte of %j is read, and matched against a megabyte of URL',
  (piece) => {
    const url = `/${megabyteOf('a')}`
    expect(selects(`/${megabyteOf(piece)}b`, url)).toBe(false)
    expect(selects(`${megabyteOf(piece)}b`, url)).toBe(false)
  },
)
