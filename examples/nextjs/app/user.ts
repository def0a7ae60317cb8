import { cookies } from 'next/headers'

export async function currentUser() {
  return (await cookies()).get('user')?.value ?? 'guest'
}

/** The visitor's cookies, for the API. The server's cache keeps users apart by them. */
export async function userHeaders() {
  return { cookie: (await cookies()).toString() }
}
