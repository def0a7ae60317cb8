import { expect, test } from 'vitest'
import { withChromium } from '../support/browser.js'
import { CASES } from './standard-cases.js'
import { answer } from './standard-server.js'

const visit = withChromium({ caches: `${import.meta.dirname}/page.ts` })

test.each([
  ['Chromium’s own caches', null],
  ['ours on IndexedDB', {}],
  ['ours on IndexedDB, with every read from storage', { limits: { memoryBytes: 0 } }],
])('%s', { timeout: 120_000 }, async (_, options) => {
  const { openTab } = await visit(answer)
  const { run } = await openTab(null)
  await run(
    `import('/_/caches.js').then(() => {
      const options = ${JSON.stringify(options)}
      globalThis.subject = options ? createCacheStorage(options) : caches
    })`,
  )
  for (const [name, [, standard, inChromium = standard]] of Object.entries(CASES)) {
    // What is left of a deleted cache is in memory alone.
    if (options?.limits && name.startsWith('keeps a deleted cache')) continue
    const result = await run((one) => runCase(one, subject, location.origin), name)
    expect.soft(result, name).toStrictEqual(options ? standard : inChromium)
  }
})
