import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { exampleOf } from '../service-worker/example.js'

function bundle(contents) {
  const stdin = { contents, loader: 'ts', resolveDir: import.meta.dirname }
  return build({ stdin, bundle: true, write: false, metafile: true, format: 'esm' })
}

test('an app that does not import the entry ships none of it', async () => {
  const uses = async (entry) => {
    const { metafile } = await bundle(`export * from '${entry}'`)
    return Object.keys(metafile.inputs).some((path) => path.includes('src/cache-storage/'))
  }
  expect(await uses('@fetch-cache/core')).toBe(false)
  expect(await uses('@fetch-cache/core/cache-storage')).toBe(true)
})

test('the example in the docs runs', async () => {
  const { outputFiles } = await bundle(await exampleOf('cache-api.md'))
  const url = `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`
  const { caches, handle, purgeReports } = await import(/* @vite-ignore */ url)
  const get = async () => (await handle(new Request('https://site.test/report'))).json()
  expect(await get()).toEqual(await get())
  expect(await purgeReports()).toBe(1)
  await get()
  expect(caches.cache.stats()).toMatchObject({ hits: 1, misses: 2 })
})
