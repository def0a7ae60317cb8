import { cachedFetch } from '@fetch-cache/core'
import { userHeaders } from '../user'

/** Adds a todo for another program. The write invalidates the copy that the page reads. */
export async function POST(request: Request) {
  const body = JSON.stringify({ title: await request.text() })
  const response = await cachedFetch('/api/todos', {
    method: 'POST',
    headers: await userHeaders(),
    body,
  })
  return new Response(null, { status: response.status })
}
