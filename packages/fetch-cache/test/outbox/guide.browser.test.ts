import { expect, test } from 'vitest'
import { withChromium } from '../support/browser.js'
import { bundleExample, runExample } from './examples.js'
import { poll } from './site.js'

const visit = withChromium()

test("the guide's example delivers a write made offline on the next visit", async () => {
  const { openTab, context, requests } = await visit({ status: 201 })
  const code = await bundleExample('outbox.md', 'addTodo')
  const tab = await openTab(null)
  await runExample(tab, code)
  await context.setOffline(true)
  await tab.run(() => void example.addTodo('Milk'))
  await poll(() => tab.run(() => example.outbox.list())).toMatchObject([
    { state: 'waiting', error: expect.stringContaining('fetch') },
  ])
  await tab.page.close()
  await context.setOffline(false)

  const next = await openTab(null)
  await runExample(next, code)
  expect(await next.run(() => example.addTodo('Bread'))).toBe(true)
  expect(requests.map(({ body }) => JSON.parse(body).title)).toEqual(['Milk', 'Bread'])
})
