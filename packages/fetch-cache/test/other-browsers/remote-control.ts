import { randomUUID } from 'node:crypto'
import { text } from 'node:stream/consumers'
import { gate, listen } from '../support/server.js'

/** Runs in a page. Each request brings the last command's result, and waits for the next. */
async function obey(url) {
  // oxlint-disable-next-line no-eval -- the commands are the test's own
  const evaluate = eval
  for (let result = {}; ;) {
    const response = await fetch(url + location.search, {
      method: 'POST',
      body: JSON.stringify(result),
    })
    const { expression, last } = await response.json()
    if (last) return evaluate(expression)
    try {
      result = { value: await evaluate(expression) }
    } catch (error) {
      result = { error: String(error) }
    }
  }
}

/** Drives the pages that include `script`, in a browser that has no driver. */
export async function startRemoteControl() {
  const calls = new Map()
  const server = await listen(async (req, res) => {
    if (req.method === 'GET') return res.writeHead(200, { 'content-type': 'text/html' }).end(script)
    res.setHeader('access-control-allow-origin', '*')
    const result = JSON.parse(await text(req))
    calls.get(req.url.slice(2))?.open({ ...result, res })
  })
  const script = `<script type="module">(${obey.toString()})('${server.url}/')</script>`

  /** The handle of a page, which the browser must then load from the handle's `url`. */
  function newPage(url) {
    const id = randomUUID()
    calls.set(id, gate())

    async function send(command) {
      const { res } = await calls.get(id).opened
      calls.set(id, gate())
      res.end(JSON.stringify(command))
    }

    return {
      url: `${url}?${id}`,
      async evaluate(expression) {
        await send({ expression })
        const { value, error } = await calls.get(id).opened
        if (error) throw new Error(error)
        return value
      },
      leave: (expression) => send({ expression, last: true }),
    }
  }

  return { ...server, script, newPage }
}
