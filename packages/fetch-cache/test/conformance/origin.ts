import handleConfig from 'http-cache-tests/server/handle-config.mjs'
import handleState from 'http-cache-tests/server/handle-state.mjs'
import handleTest from 'http-cache-tests/server/handle-test.mjs'

const HANDLERS = { config: handleConfig, state: handleState, test: handleTest }

/** The suite's origin, for a loopback server. Its own server would listen on every interface. */
export function suiteOrigin(req, res) {
  const [, name, ...rest] = new URL(req.url, 'http://origin').pathname.split('/')
  if (Object.hasOwn(HANDLERS, name)) HANDLERS[name](rest, req, res)
  else res.writeHead(404).end()
  return true
}
