import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createStorage } from 'unstorage'
import fsDriver from 'unstorage/drivers/fs'
import { onTestFinished } from 'vitest'

/** A temporary folder for one test. */
export function folder() {
  const base = mkdtempSync(join(tmpdir(), 'fetch-cache-test-'))
  onTestFinished(() => rmSync(base, { recursive: true, force: true, maxRetries: 5 }))
  return {
    base,
    /** A storage of its own, as another process would have. `wrap` may replace driver methods. */
    storage(wrap = () => ({})) {
      const driver = fsDriver({ base })
      return createStorage({ driver: { ...driver, ...wrap(driver) } })
    },
    files(kind) {
      const inside = join(base, 'fetch-cache/default', kind)
      return readdirSync(inside).map((name) => join(inside, name))
    },
  }
}
