import { expect, test } from 'vitest'
import { createRouteNames } from './route-names.js'

test.each([
  ['/issues/1?full /issues/22', '/issues/:id'],
  ['/issues/1/comments/9', '/issues/:id/comments/:id2'],
  ['/todos/1.json /todos/2026-01-31', '/todos/:id'],
  ['/u/3f2a9c1e-0000-4000-8000-abcdefabcdef /u/cus_9s6XKzkNRiz8i3', '/u/:id'],
  ['/countries/DE /countries/FR /countries/BR', '/countries/:id'],
  ['/users/ann/posts /users/bob/posts /users/cy/posts', '/users/:id/posts'],
  ['/api/v2/a /api/v2/b /api/v2/c', '/api/v2/a /api/v2/b /api/v2/c'],
  ['/settings/a /settings/b /settings/c', '/settings/a /settings/b /settings/c'],
  ['/issues/1/a /issues/1/b /issues/1/c', '/issues/:id/a /issues/:id/b /issues/:id/c'],
  ['/todos/ /oauth2 /items:batchGet /', '/todos/ /oauth2 /items:batchGet /'],
])('%s is %s', (paths, routes) => {
  const names = createRouteNames()
  const urls = paths.split(' ').map((path) => `https://api.test${path}`)
  for (const url of urls) names.learn(url)
  const found = new Set(urls.map((url) => names.of(url).replace('https://api.test', '')))
  expect([...found].join(' ')).toBe(routes)
})
