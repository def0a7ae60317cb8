'use server'
import { cachedFetch } from '@fetch-cache/core'
import { userHeaders } from '../user'

export async function addOnServer(title: string) {
  const body = JSON.stringify({ title })
  const response = await cachedFetch('/api/todos', {
    method: 'POST',
    headers: await userHeaders(),
    body,
  })
  if (!response.ok) throw new Error(`The API answered ${response.status}`)
}
