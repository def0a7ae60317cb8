import { cp, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { readEntries, ROOT } from '../../scripts/workspace.js'
import { installCopy } from '../support/app.js'
import { startOrigin } from '../support/origin.js'
import { run } from '../support/run.js'

/** Node 24's `fetch` refuses jsdom's `AbortSignal`, and Vitest 3 does not make up for that. */
const NODE_24 = parseInt(process.versions.node) >= 24 ? process.execPath : process.env.NODE_24_PATH

let origin
beforeAll(async () => void (origin = await startOrigin()))
afterAll(() => origin?.close())

async function installExample(name: string, extra: string[] = []) {
  const app = await installCopy(`examples/${name}`, { extra })
  await cp(join(ROOT, 'test/fixtures/runners'), app, { recursive: true })
  return app
}

/** Both runners write Jest's kind of report. A failed test makes `run` reject with its output. */
async function expectToPass(app: string, node: string, args: string[], tests: number) {
  await run(app, node, ...args, '--outputFile=report.json', '--testTimeout=30000', '--maxWorkers=1')
  const report = JSON.parse(await readFile(join(app, 'report.json'), 'utf8'))
  expect(report).toMatchObject({ numPassedTests: tests, numTotalTests: tests })
}

describe.each([
  { vitest: 'Vitest 4', extra: [] },
  { vitest: 'Vitest 3', extra: ['vitest@3.2.7', 'vite@7'] },
])('$vitest, Testing Library and MSW', ({ extra }) => {
  let app
  beforeAll(async () => {
    app = await installExample('vitest', [...extra, 'happy-dom@21.0.4'])
    const options = { jsdom: { url: origin.url }, happyDOM: { url: origin.url } }
    await writeFile(
      join(app, 'at-origin.config.js'),
      `import config from './vitest.config.js'
      config.test.environmentOptions = ${JSON.stringify(options)}
      // Vitest 3 needs this for JSX.
      config.esbuild = { jsx: 'automatic' }
      export default config`,
    )
  })

  function runIn(dom: string, node: string) {
    const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--config=at-origin.config.js']
    const args = [...vitest, `--environment=${dom}`, '--reporter=default', '--reporter=json']
    return expectToPass(app, node, args, 9)
  }

  test.each(['jsdom', 'happy-dom'])('with %s', (dom) => runIn(dom, process.execPath))
  test.runIf(NODE_24)('with jsdom on Node 24', () => runIn('jsdom', NODE_24!))
})

describe('Jest 29 with jsdom', () => {
  let app
  beforeAll(async () => void (app = await installExample('jest', ['jest-fixed-jsdom@0.0.11'])))

  function runJest(tests: number, ...args: string[]) {
    const options = `--testEnvironmentOptions=${JSON.stringify({ url: origin.url })}`
    const jest = ['node_modules/jest/bin/jest.js', '--json', '--cacheDirectory=.cache', options]
    return expectToPass(app, process.execPath, [...jest, ...args], tests)
  }

  test("with whatwg-fetch, which is React Native's fetch", () => runJest(8))

  test("with Node's fetch, as MSW sets Jest up", () =>
    runJest(8, '--env=jest-fixed-jsdom', '--setupFilesAfterEnv=./setup.js'))

  test('every entry point loads with no fetch at all', async () => {
    const checks = readEntries().map(
      ({ specifier }) => `test('${specifier}', () => void require('${specifier}'))\n`,
    )
    await writeFile(join(app, 'entries.js'), checks.join(''))
    const config = { testEnvironment: 'jsdom', testMatch: ['**/entries.js'] }
    await runJest(checks.length, `--config=${JSON.stringify(config)}`)
  })
})
