import { existsSync } from 'node:fs'
import { cp, mkdtemp, realpath, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { ROOT } from '../../scripts/workspace.js'
import { run } from './run.js'

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the checkout, removed after the tests. */
    scratch: string
    /** A git repository of the working tree, in which `npm run pack` has run. */
    repository: string
  }
}

/** A plain clone would leave out the changes that are not committed yet. */
async function commitWorkingTree(repository: string) {
  const listed = await run(ROOT, 'git', 'ls-files', '-z', '-co', '--exclude-standard')
  for (const file of listed.split('\0')) {
    if (file && existsSync(join(ROOT, file))) await cp(join(ROOT, file), join(repository, file))
  }
  const settings = ['user.name=test', 'user.email=test@example.test', 'commit.gpgSign=false']
  await run(repository, 'git', 'init')
  await run(repository, 'git', 'add', '.')
  await run(repository, 'git', ...settings.flatMap((one) => ['-c', one]), 'commit', '-m', 'Test')
}

export default async function setup(project: TestProject) {
  const scratch = await realpath(await mkdtemp(join(tmpdir(), 'fetch-cache-packages-')))
  const remove = () => rm(scratch, { recursive: true, force: true })
  const repository = join(scratch, 'repository')
  try {
    await commitWorkingTree(repository)
    await run(repository, 'npm', 'run', 'pack')
  } catch (error) {
    await remove()
    throw error
  }
  project.provide('scratch', scratch)
  project.provide('repository', repository)
  return remove
}
