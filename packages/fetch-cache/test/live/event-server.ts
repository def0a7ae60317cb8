import { control } from '../support/server.js'

/** An `answer` for `serve`: a stream at /events, and a cacheable page at any other path. */
export function eventServer() {
  const open = new Set()
  const connections = []
  const self = {
    open,
    connections,
    /** If set, it answers in place of the stream. */
    refusal: undefined,
    send(text) {
      for (const res of open) res.write(text)
    },
    hangUp() {
      for (const res of open) res.destroy()
    },
    answer(request, res) {
      if (request.url !== '/events') return control('max-age=3600')
      connections.push(request)
      if (self.refusal) return self.refusal
      // Firefox shows a response to script only once some of its body has come.
      res.writeHead(200, { 'content-type': 'text/event-stream' }).write(':\n\n')
      open.add(res)
      res.on('close', () => open.delete(res))
      return undefined
    },
  }
  return self
}
