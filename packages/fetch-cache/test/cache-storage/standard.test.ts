import { describe, expect, test } from 'vitest'
import { serve } from '../support/server.js'
import { folder, setUp } from './set-up.js'
import { CASES, runCase } from './standard-cases.js'
import { answer } from './standard-server.js'

describe.each(['in memory', 'on files'])('%s', (where) => {
  test.each(Object.keys(CASES))('%s', async (name) => {
    const { url } = await serve(answer)
    const { caches } = setUp({ store: where === 'on files' ? (await folder())() : null })
    expect(await runCase(name, caches, url)).toStrictEqual(CASES[name][1])
  })
})
