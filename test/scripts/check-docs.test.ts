import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../../scripts/workspace.js'
import { folderWith } from '../support/folder.js'
import { run } from '../support/run.js'

const block = (language, ...lines) => ['```' + language, ...lines, '```']

function check(...lines) {
  const folder = folderWith({ 'page.md': lines.flat().join('\n'), 'other page.md': '# Top' })
  return run(folder, 'node', join(ROOT, 'scripts/check-docs.js'), 'page.md')
}

async function faultyLines(...lines) {
  const output = await check(...lines).catch((error) => error.message)
  expect(output).toContain('Command failed')
  return output.match(/(?<=^page\.md:)\d+/gm).map(Number)
}

test('sound examples and links pass, under both sets of import names', async () => {
  const output = await check(
    block('ts', "import { cachedFetch } from '@fetch-cache/core'", "await cachedFetch('/')"),
    block('tsx', "import { FetchCacheDevtools as D } from 'fetch-cache/devtools'", 'void (<D />)'),
    block('ts', "import 'axios'", "import 'ky'", "import 'openapi-fetch'", "import 'redis'"),
    block('sh', 'not TypeScript, and [no link](gone.md)'),
    '# Top',
    '[a](other%20page.md#top) [b](#top) [c](https://example.test/gone.md) `[d](gone.md)`',
  )
  expect(output).toContain('examples: 3, errors: 0')
})

test('a type error is reported at its line in the doc', async () => {
  const lines = await faultyLines(
    '# Title',
    block('ts', "import { cachedFetch } from '@fetch-cache/core'", 'await cachedFetch(1)'),
    '- In a list:',
    block('tsx', 'const untyped = (value) => <p>{value}</p>').map((line) => `  ${line}`),
  )
  expect(lines).toEqual([4, 8])
})

test("an example sees neither another's names nor its globals", async () => {
  const lines = await faultyLines(
    block('ts', 'const local = 1'),
    block('ts', 'declare global { const shared: number }'),
    block('ts', 'console.log(local)', 'console.log(shared)'),
  )
  expect(lines).toEqual([8, 9])
})

test('a link or image that leads to no file is reported at its line', async () => {
  const lines = await faultyLines(
    'Text',
    '[a](gone.md)',
    '',
    '| Table |',
    '| --- |',
    '| ![b](gone.png) |',
    '',
    '<img src="gone.png">',
  )
  expect(lines).toEqual([2, 6, 8])
})

test('a link to a heading that is not there is reported', async () => {
  const lines = await faultyLines(
    '# With `cache.fetch`, twice',
    '# With `cache.fetch`, twice',
    '[a](#with-cachefetch-twice) [b](#with-cachefetch-twice-1)',
    '[c](#top)',
    '[d](other%20page.md#gone)',
  )
  expect(lines).toEqual([4, 5])
})

test('an excerpt must stand in the file that it names', async () => {
  const lines = await faultyLines(
    block('ts file=scripts/check-docs.js', "import { checkLinks } from './docs/links.js'"),
    block('ts file=scripts/check-docs.js', "import 'what it does not'"),
    block('js file=scripts/gone.js', 'void 0'),
  )
  expect(lines).toEqual([4, 7])
})
