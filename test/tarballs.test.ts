import { existsSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { beforeAll, describe, expect, inject, test } from 'vitest'
import { readManifest, readPackages, ROOT } from '../scripts/workspace.js'
import { run } from './support/run.js'

const repository = inject('repository')
const manifests = readPackages(repository).map(({ manifest }) => manifest)
const fileName = ({ name, version }) => `${name.replace('@', '').replace('/', '-')}-${version}.tgz`

test('npm run pack writes three tarballs, and nothing that git would notice', async () => {
  expect(readdirSync(join(repository, 'tarballs')).sort()).toEqual(manifests.map(fileName).sort())
  expect(await run(repository, 'git', 'status', '--porcelain')).toBe('')
})

test("the workspace's own install does not build the all-in-one", () => {
  expect(existsSync(join(repository, 'dist'))).toBe(false)
})

describe.each([...manifests, readManifest(repository)])('$name', (manifest) => {
  let tarball = join(repository, 'tarballs', fileName(manifest))
  let folder
  let files
  const read = (file) => readFileSync(join(folder, file), 'utf8')
  const sourceOf = (file) => join(dirname(file), JSON.parse(read(`${file}.map`)).sources[0])

  beforeAll(async () => {
    const target = mkdtempSync(join(inject('scratch'), 'unpacked-'))
    if (manifest.private) {
      // npm packs the root in the same way when it installs from git.
      await run(repository, 'npm', 'pack', '--pack-destination', target)
      tarball = join(target, fileName(manifest))
    }
    await run(target, 'tar', '-xzf', tarball)
    folder = join(target, 'package')
    files = readdirSync(folder, { recursive: true })
  })

  test('publint has nothing to say', async () => {
    expect(await run(ROOT, 'npx', 'publint', 'run', tarball, '--strict')).toContain('All good!')
  })

  test('attw finds the right types for every entry point and resolver', async () => {
    const args = [tarball, '--no-definitely-typed', '--format', 'json']
    const { analysis } = JSON.parse(await run(ROOT, 'npx', 'attw', ...args))
    expect(analysis.types).toEqual({ kind: 'included' })
    expect(Object.keys(analysis.entrypoints)).toEqual(Object.keys(manifest.exports))
  })

  test('it holds a README and the licence, and no tests', () => {
    expect(files).toContain('README.md')
    expect(read('LICENSE')).toBe(readFileSync(join(ROOT, 'LICENSE'), 'utf8'))
    expect(files.filter((file) => /\b(test|bench|stories|vitest)\b/.test(file))).toEqual([])
  })

  test('each module and declaration maps to a source that is packed', () => {
    const built = files.filter((file) => /^dist.*\.(js|ts)$/.test(file))
    expect(built.length).toBeGreaterThan(0)
    for (const file of built) {
      expect(read(file)).toContain('//# sourceMappingURL=')
      expect(files).toContain(sourceOf(file))
    }
  })

  test("a module starts with 'use client' exactly where its source does", () => {
    const modules = files.filter((file) => file.endsWith('.js'))
    const isClient = (file) => /^("use strict";\s*)?['"]use client['"]/.test(read(file))
    expect(modules.filter(isClient)).toEqual(modules.filter((file) => isClient(sourceOf(file))))
  })
})
