import { expect, test } from 'vitest'
import { withChromium } from '../support/browser.js'
import { control } from '../support/server.js'

const visit = withChromium()

test('an abort while a miss’s body is read rejects with the signal’s reason', async () => {
  const { openTab } = await visit(
    (_, res) => void res.writeHead(200, control('max-age=60').headers).write('['),
  )
  const tab = await openTab()
  const failures = await tab.run(async () => {
    const seen = []
    for (const cloned of [false, true]) {
      for (const method of ['json', 'text', 'arrayBuffer', 'bytes', 'blob']) {
        const controller = new AbortController()
        const response = await cache.fetch(`/${method}/${cloned}`, { signal: controller.signal })
        const reading = (cloned ? response.clone() : response)
          [method]()
          .catch((error) => error.name)
        controller.abort(new DOMException('Too slow', 'TimeoutError'))
        seen.push(await reading)
      }
    }
    return seen
  })
  expect(failures).toEqual(Array(10).fill('TimeoutError'))
})

test('a miss is a real Response, whether its body is read directly or by the browser', async () => {
  const { openTab } = await visit(control('max-age=60'))
  const tab = await openTab()
  const seen = await tab.run(async () => {
    const native = await caches.open('native')
    await native.put('/a', await cache.fetch('/a'))
    const read = await cache.fetch('/b')
    const texts = [await (await native.match('/a')).text(), await read.text()]
    return [...texts, read.bodyUsed, read.body.locked, await read.text().catch(({ name }) => name)]
  })
  expect(seen).toEqual(['1', '2', true, true, 'TypeError'])
})
