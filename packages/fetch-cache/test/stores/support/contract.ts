import { describe, expect, test } from 'vitest'
import { serve } from '../../support/server.js'
import { cases, runCase } from './contract-cases.js'
import './waits.js'

/** Runs every case of the Store contract on a new store of each kind. */
export function testContract(stores) {
  describe.each(Object.keys(stores))('%s', { timeout: 120_000 }, (kind) => {
    test.each(Object.keys(cases))('%s', async (name) => {
      const server = await serve({})
      expect(await runCase(name, await stores[kind](), server.url)).toEqual(cases[name].expected)
    })
  })
}
