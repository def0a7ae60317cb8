import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { viteBuild } from './site.js'

async function bundle(entry, mode) {
  const { folder, remove } = await viteBuild(
    fileURLToPath(new URL(`imports/${entry}`, import.meta.url)),
    mode,
  )
  const assets = join(folder, 'assets')
  const files = await Promise.all(
    (await readdir(assets)).map((name) => readFile(join(assets, name), 'utf8')),
  )
  await remove()
  return files.join('')
}

test('a production build of the main entry holds no panel, nor React or the cache', async () => {
  const code = await bundle('main', 'production')
  expect(code).toContain('mountDevtools')
  expect(code).not.toMatch(/attachShadow|fetch-cache|react/)
  expect(code.length).toBeLessThan(2000)
})

test.each([
  ['main', 'development'],
  ['production', 'production'],
])('the %s entry has the panel in a %s build', async (entry, mode) => {
  expect(await bundle(entry, mode)).toContain('Open fetch-cache devtools')
})

test('on a server it imports without effect, renders an empty host and mounts nothing', async () => {
  const globals = Object.keys(globalThis)
  const devtools = await import('../src/index.js')
  expect(Object.keys(globalThis)).toEqual(globals)
  expect(Object.keys(devtools).sort()).toEqual(
    Object.keys(await import('../src/production.js')).sort(),
  )
  expect(renderToString(createElement(devtools.FetchCacheDevtools))).toBe('')
  expect(renderToString(createElement(devtools.FetchCacheDevtoolsPanel))).toBe(
    '<fetch-cache-devtools></fetch-cache-devtools>',
  )
  expect(devtools.mountDevtools()()).toBeUndefined()
})
