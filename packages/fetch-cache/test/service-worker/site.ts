import { withChromium } from '../support/browser.js'
import { register, warmUp, withWarmUp } from './app.js'
import { project, withEsbuild } from './builds.js'
import { exampleOf } from './example.js'

/**
 * Starts Chromium for a test file. The result gives a test a site whose worker is the example in
 * the docs, with `options` added to its cache's, and a tab that the worker controls.
 */
export function withWorker() {
  const visit = withChromium()
  return async (answer, options = {}) => {
    const source = (await exampleOf('service-worker.md')).replace(
      '{ store:',
      `{ ...${JSON.stringify(options)}, store:`,
    )
    const site = await visit(answer, {
      before: withWarmUp(await withEsbuild(await project(source))),
    })
    const tab = await site.openTab(null)
    await register(tab.page, '/sw.js')
    await tab.reload(options)
    await warmUp(tab.page)
    await tab.run(() => void (events.length = 0))
    const { url } = site.server
    return { ...site, ...tab, url, otherSite: url.replace('127.0.0.1', 'localhost') }
  }
}
