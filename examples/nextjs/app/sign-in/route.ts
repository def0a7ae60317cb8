import { cookies } from 'next/headers'

export async function POST(request: Request) {
  const user = (await request.formData()).get('user') as string
  ;(await cookies()).set('user', user, { httpOnly: true })
  return new Response(null, { status: 303, headers: { Location: '/todos' } })
}
