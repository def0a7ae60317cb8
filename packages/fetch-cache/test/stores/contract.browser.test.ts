import { expect, test } from 'vitest'
import { withChromium } from '../support/browser.js'
import { cases } from './support/contract-cases.js'

const visit = withChromium({ stores: `${import.meta.dirname}/support/stores-page.ts` })

// One page serves all of a store's cases, since opening it takes longer than they do.
test.each(['Dexie', 'localStorage', 'sessionStorage'])(
  '%s keeps the contract',
  async (kind) => {
    const { openTab, requests } = await visit({})
    const tab = await openTab(null)
    await tab.page.addScriptTag({ type: 'module', url: '/_/stores.js' })
    for (const [name, { expected }] of Object.entries(cases)) {
      requests.length = 0
      const observed = await tab.run((args) => runInPage(...args), [kind, name])
      expect.soft(observed, name).toEqual(expected)
    }
  },
  180_000,
)
