import { expect, test } from 'vitest'
import { ROOT } from '../../scripts/workspace.js'
import { folderWith } from '../support/folder.js'
import { run } from '../support/run.js'

/** Checks a workspace that has these files, given as `<package>/<path within src>`. */
function check(sources: Record<string, string>) {
  const files = {}
  for (const [path, code] of Object.entries(sources)) {
    const [folder, ...rest] = path.split('/')
    const name = `@fetch-cache/${folder === 'fetch-cache' ? 'core' : folder}`
    const manifest = { name, exports: { '.': './src/index.ts' } }
    files[`packages/${folder}/package.json`] = JSON.stringify(manifest)
    files[`packages/${folder}/src/${rest.join('/')}`] = code
  }
  return run(ROOT, 'node', 'scripts/check-imports.js', folderWith(files))
}

test('imports that follow the layers pass', async () => {
  const output = await check({
    'fetch-cache/index.ts': "export * from './api/a.js'",
    'fetch-cache/api/a.ts': "import '../stores/redis/a.js'",
    'fetch-cache/cache/sync/a.ts': "import '../b.js'; import '../../base/a.js'",
    'fetch-cache/outbox/a.ts': "import '../api/internals.js'; import 'dexie'",
    'fetch-cache/base/a.ts': "// import '../api/a.js'",
    'fetch-cache/base/a.test.ts': "import '../index.js'",
    'react/hooks/a.ts': "import '../query/a.js'; import '@fetch-cache/core'",
  })
  expect(output).toContain('Imports: 8, errors: 0')
})

test('each import that points the wrong way fails, with its file and line', async () => {
  const wrong = {
    'fetch-cache/base/value.ts': "import { a } from '../http/a.js'",
    'fetch-cache/base/type.ts': "import type { A } from '../model/a.js'",
    'fetch-cache/base/inline-type.ts': "type A = import('../model/a.js').A",
    'fetch-cache/base/dynamic.ts': "void import('../model/a.js')",
    'fetch-cache/base/re-export.ts': "export { a } from '../model/a.js'",
    'fetch-cache/base/star.ts': "export * from '../model/a.js'",
    'fetch-cache/stores/redis/a.ts': "import '../../cache/a.js'",
    'fetch-cache/request/to-store.ts': "import '../stores/a.js'",
    'fetch-cache/request/similar-name.ts': "import '../cache-storage/a.js'",
    'fetch-cache/outbox/between.ts': "import '../request/a.js'",
    'fetch-cache/live/api.ts': "import '../api/settings.js'",
    'fetch-cache/api/entry.ts': "import '../index.js'",
    'fetch-cache/api/own-name.ts': "import '@fetch-cache/core'",
    'fetch-cache/utils/a.ts': '',
    'fetch-cache/loose.ts': '',
    'react/query/a.ts': "import '../hooks/a.js'",
    'devtools/ui/a.tsx': "import '../../../fetch-cache/src/base/a.js'; void (<p />)",
  }
  const output = await check(wrong).catch((error) => error.message)
  expect(output).toContain('Command failed')
  const expected = Object.keys(wrong).map((path) => `packages/${path.replace('/', '/src/')}:1`)
  expect(output.match(/^packages\S+:\d+/gm).sort()).toEqual(expected.sort())
})
