import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { control } from '../support/server.js'
import { fetchIn } from './app.js'
import { withWorker } from './site.js'

const start = withWorker()

test(
  'a hook and the panel show what the worker stores, and the panel invalidates it',
  { timeout: 60_000 },
  async () => {
    const { page, run } = await start(
      control('max-age=600', { 'content-type': 'application/json' }),
    )
    const shows = (name) => page.getByRole('heading', { name, exact: true }).waitFor()
    const entryPoints = [`${import.meta.dirname}/react-page.ts`]
    const { outputFiles } = await build({
      entryPoints,
      bundle: true,
      write: false,
      minify: true,
      jsx: 'automatic',
    })
    await page.addScriptTag({ content: outputFiles[0].text })
    await shows('1')
    await fetchIn(page, '/data', { cache: 'reload' })
    await shows('2')

    expect(await fetchIn(page, '/from-worker')).toBe('3')
    await run(async () => (await ours.open('shell')).put('/from-cache-api', new Response('put')))
    for (const name of ['/from-worker', '/from-cache-api']) {
      await page.getByRole('row').filter({ hasText: name }).click()
      await page.getByRole('button', { name: 'Invalidate', exact: true }).last().click()
      await page
        .getByRole('row')
        .filter({ hasText: name })
        .filter({ hasText: /invalid/i })
        .waitFor()
    }
    expect(await fetchIn(page, '/from-worker')).toBe('4')
    expect(await run(() => ours.match('/from-cache-api'))).toBeUndefined()
  },
)
