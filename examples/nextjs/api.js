// Stands in for your API: each user's todos, and one headline for everyone.
import { createHash } from 'node:crypto'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'

const lists = new Map()
let headline = 'No news yet'

function send(request, response, value, headers) {
  const body = JSON.stringify(value)
  const etag = `"${createHash('sha256').update(body).digest('base64url')}"`
  const status = request.headers['if-none-match'] === etag ? 304 : 200
  response.writeHead(status, { 'Content-Type': 'application/json', ETag: etag, ...headers })
  response.end(body)
}

async function answer(request, response, user) {
  const todos = lists.get(user) ?? [`Welcome, ${user}`]
  switch (`${request.method} ${request.url}`) {
    case 'GET /api/todos':
      return send(request, response, todos, { 'Cache-Control': 'max-age=3600', Vary: 'Cookie' })
    case 'POST /api/todos':
      lists.set(user, [...todos, (await json(request)).title])
      return response.writeHead(204).end()
    case 'GET /api/news':
      return send(request, response, headline, { 'Cache-Control': 'no-cache' })
    case 'PUT /api/news':
      headline = await json(request)
      return response.writeHead(204).end()
    default:
      return response.writeHead(404).end()
  }
}

const server = createServer(async (request, response) => {
  const user = /\buser=(\w+)/.exec(request.headers.cookie)?.[1] ?? 'guest'
  await answer(request, response, user).catch(() => response.writeHead(400).end())
  console.log(user, request.method, request.url, response.statusCode)
})
server.listen(process.env.API_PORT ?? 4000, '127.0.0.1', () =>
  console.log(`The API is at http://127.0.0.1:${server.address().port}/`),
)
