import { setTimeout as sleep } from 'node:timers/promises'
import type { HttpBindings } from '@hono/node-server'
import { Hono, type Context } from 'hono'
import { DEFAULT_LAB_SETTINGS, FAILURES, VALIDATORS } from './contract.js'
import type { LabData, LabSettings, LabState, Problem } from './contract.js'
import { headerValue, jsonBody, oneOf, text, wholeNumber } from './input.js'
import { hangUp } from './trouble.js'

type Env = { Bindings: HttpBindings }

interface Lab extends LabState {
  modifiedAt: number
}

const MAX_LABS = 1000
const MAX_DELAY_MS = 10_000

function parseSettings(body: Record<string, unknown>): LabSettings {
  return {
    cacheControl: headerValue('cacheControl', body.cacheControl),
    validator: oneOf('validator', body.validator, VALIDATORS),
    delayMs: wholeNumber('delayMs', body.delayMs, 0, MAX_DELAY_MS),
    failure: oneOf('failure', body.failure, FAILURES),
  }
}

function answer(c: Context<Env>, { settings, version, modifiedAt }: Lab): Response {
  if (settings.failure === 'hangup') return hangUp(c.env)
  if (settings.failure === 'status') {
    return c.json({ error: 'The lab is set to fail.' } satisfies Problem, 503)
  }
  if (settings.cacheControl) c.header('Cache-Control', settings.cacheControl)
  if (settings.validator !== 'none') {
    const [field, condition, value] =
      settings.validator === 'etag'
        ? ['ETag', 'If-None-Match', `"v${version}"`]
        : ['Last-Modified', 'If-Modified-Since', new Date(modifiedAt).toUTCString()]
    c.header(field, value)
    if (c.req.header(condition) === value) return c.body(null, 304)
  }
  return c.json({ version } satisfies LabData)
}

function report(c: Context<Env>, { version, requests, settings }: Lab): Response {
  const state: LabState = { version, requests, settings }
  return c.json(state, 200, { 'Cache-Control': 'no-store' })
}

/** Each visitor has a lab: one resource, whose URL stays the same while its server's ways change. */
export function labRoutes(): Hono<Env> {
  const labs = new Map<string, Lab>()

  function labAt(id: string): Lab {
    const lab = labs.get(text('The id', id, 40)) ?? {
      settings: DEFAULT_LAB_SETTINGS,
      version: 1,
      requests: 0,
      modifiedAt: Date.now(),
    }
    labs.set(id, lab)
    if (labs.size > MAX_LABS) labs.delete(labs.keys().next().value ?? '')
    return lab
  }

  return new Hono<Env>()
    .get('/:id', (c) => report(c, labAt(c.req.param('id'))))
    .put('/:id/settings', async (c) => {
      const body = await jsonBody(c.req, Object.keys(DEFAULT_LAB_SETTINGS))
      const lab = labAt(c.req.param('id'))
      lab.settings = parseSettings(body)
      return report(c, lab)
    })
    .post('/:id/versions', (c) => {
      const lab = labAt(c.req.param('id'))
      lab.version++
      // Last-Modified counts whole seconds, and two versions must not share one.
      lab.modifiedAt = Math.max(Date.now(), lab.modifiedAt + 1000)
      return report(c, lab)
    })
    .get('/:id/data', async (c) => {
      const lab = labAt(c.req.param('id'))
      lab.requests++
      await sleep(lab.settings.delayMs)
      return answer(c, lab)
    })
}
