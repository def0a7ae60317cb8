import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { freshServer } from './support/caches.js'
import { folder } from './support/folder.js'
import { buildScript, startNode } from './support/processes.js'
import { startRedis } from './support/redis-server.js'

test.each(['unstorage', 'redis'])(
  'the example in docs/guides/%s.md misses, and hits when it is run again',
  async (topic) => {
    const page = readFileSync(
      join(import.meta.dirname, `../../../../docs/guides/${topic}.md`),
      'utf8',
    )
    const { base } = folder()
    writeFileSync(
      join(base, 'example.ts'),
      `import 'test-waits'\n${/```ts\n(.*?)```/s.exec(page)[1]}`,
    )
    const file = await buildScript(join(base, 'example.ts'), base)
    const API_URL = (await freshServer()).url
    const REDIS_URL = topic === 'redis' ? (await startRedis()).url : ''
    const run = () => startNode(file, { cwd: base, env: { ...process.env, API_URL, REDIS_URL } })
    expect(await run().exited).toEqual({ code: 0, output: 'miss 1\n' })
    expect(await run().exited).toEqual({ code: 0, output: 'hit 1\n' })
  },
  90_000,
)
