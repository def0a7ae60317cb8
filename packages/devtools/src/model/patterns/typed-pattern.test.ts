import { expect, test } from 'vitest'
import { parsePattern } from './typed-pattern.js'

test.each([
  [' /api/todos ', 'path', '/api/todos'],
  ['/api/todos/', 'path', '/api/todos/'],
  ['/users/gus', 'path', '/users/gus'],
  ['/', 'path', '/'],
  ['/users/*/posts/', 'wildcard', '/users/*/posts/'],
  ['https://api.test/todos', 'URL', 'https://api.test/todos'],
  ['localhost:81/a*', 'URL', ['https://localhost:81/a*', 'http://localhost:81/a*']],
  ['/todos/', 'regular expression', /todos/],
  ['/TODOS/i', 'regular expression', /TODOS/i],
  ['/todos\\/\\d+$/', 'regular expression', /todos\/\d+$/],
  ['/api/(todos|users)/', 'regular expression', /api\/(todos|users)/],
  ['Tag: user:1', 'tag', { tag: 'user:1' }],
  ['host:api.test', 'host', { host: 'api.test' }],
])('%j is a %s', (text, kind, pattern) => {
  expect(parsePattern(text)).toEqual({ kind, pattern })
})

test.each([
  ['tag:', /Add a name/],
  ['/todos(/', /Invalid regular expression/],
  ['^/api/todos', /between two slashes/],
  ['/todos\\d+', /between two slashes/],
])('%j is refused with its cause', (text, message) => {
  expect(() => parsePattern(text)).toThrow(message)
})
