import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compileRegExp } from './linear-regexp.js'

const { expression } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', 'B', '1', '.', '\\/', '\\d', '\\W', '[^a]', '[a\\]/]', 'ã', '😀', '\\x61'),
    fc.tuple(fc.constantFrom('(', '(?:'), tie('expression')).map((pair) => `${pair.join('')})`),
  ),
  term: fc.oneof(
    { maxDepth: 3 },
    fc
      .tuple(tie('atom'), fc.constantFrom('', '', '*', '+', '?', '+?', '{2}', '{1,}', '{0,2}'))
      .map((pair) => pair.join('')),
    fc.constantFrom('^', '$', '\\b'),
    fc.tuple(fc.constantFrom('(?=', '(?!'), tie('atom')).map((pair) => `${pair.join('')})`),
  ),
  expression: fc
    .array(fc.array(tie('term'), { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((branches) => branches.map((terms) => terms.join('')).join('|')),
}))
const text = fc.string({ unit: fc.constantFrom('a', 'b', 'B', '1', '/', 'ã', ']'), maxLength: 6 })

test('agrees with the built-in matcher', () => {
  fc.assert(
    fc.property(expression, fc.constantFrom('', 'i', 'u'), text, (source, flags, subject) => {
      const regExp = new RegExp(`^(?:${source})$|^a(?:${source})1`, flags)
      expect(compileRegExp(regExp)(subject)).toBe(regExp.test(subject))
    }),
    { seed: 1, numRuns: 1000 },
  )
})

test.each([
  [/todos\/\d+$/, '/api/todos/12', true],
  [/^.$/u, '😀', true],
  [/(?<name>\p{Lu})x/u, 'aÉx', true],
  [/a{,2}/, 'a{,2}', true],
  [/^(?!.*todos)/, '/api/todos', false],
  [/(\w+\/?)+$/, `/users/${'1'.repeat(32)}.`, false],
  [/(a|a)*b/, 'a'.repeat(5000), false],
  [/.*.*.*.*.*.*x/, 'a'.repeat(5000), false],
])('%s gives its answer', (regExp, subject, matches) => {
  expect(compileRegExp(regExp)(subject)).toBe(matches)
})

test.each([
  [/(a)\1/, /Backreferences/],
  [/(?<=a)b/, /lookbehind/],
  [/((a{99}){99}){99}/, /too long/],
  [/(?=.*(?=.*(?=.*x)))/, /too long/],
])('%s is refused', (regExp, message) => {
  expect(() => compileRegExp(regExp)('a'.repeat(2000))).toThrow(message)
})
