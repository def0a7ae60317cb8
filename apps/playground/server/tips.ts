import { Hono } from 'hono'
import { etag } from 'hono/etag'
import { streamSSE, type SSEStreamingApi } from 'hono/streaming'
import type { Tip } from './contract.js'

const HEARTBEAT_MS = 15_000
const TIPS_SHOWN = 2

/** What the made-up colleague posts, in turn. */
const TIPS: Omit<Tip, 'id'>[] = [
  { code: 'IS', country: 'Iceland', text: 'Pack a swimsuit, even in winter.' },
  { code: 'PT', country: 'Portugal', text: 'Take the tram before breakfast.' },
  { code: 'PE', country: 'Peru', text: 'Rest for two days before you climb.' },
  { code: 'JP', country: 'Japan', text: 'Send your luggage ahead.' },
  { code: 'MA', country: 'Morocco', text: 'Desert nights are cold.' },
]

/** Tips that all accounts share, and the stream that says when they have changed. */
export function tipRoutes(): Hono {
  const streams = new Set<SSEStreamingApi>()
  let tips: Tip[] = []
  let posted = 0

  function postTip(): void {
    tips = [{ ...TIPS[posted % TIPS.length]!, id: ++posted }, ...tips].slice(0, TIPS_SHOWN)
    // Only after the change is made, or a client could read the old data again.
    for (const stream of streams) void stream.writeSSE({ data: '/api/tips' })
  }
  while (posted < TIPS_SHOWN) postTip()

  return new Hono()
    .get('/tips', etag(), (c) => c.json(tips, 200, { 'Cache-Control': 'private, max-age=3600' }))
    .post('/colleague/tips', (c) => {
      postTip()
      return c.body(null, 204)
    })
    .get('/events', (c) =>
      streamSSE(c, async (stream) => {
        streams.add(stream)
        // The first comment gets the headers sent. The others keep proxies from closing the stream.
        const beat = (): void => void stream.write(':\n\n')
        const timer = setInterval(beat, HEARTBEAT_MS)
        beat()
        await new Promise<void>((resolve) => stream.onAbort(resolve))
        clearInterval(timer)
        streams.delete(stream)
      }),
    )
}
