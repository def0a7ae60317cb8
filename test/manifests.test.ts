import { describe, expect, test } from 'vitest'
import { readEntries, readManifest, readPackages, ROOT } from '../scripts/workspace.js'

const root = readManifest(ROOT)
const packages = readPackages()
const compiled = (source) => source.replace(/\.tsx?$/, '.js')

describe.each(packages)('$manifest.name', ({ manifest }) => {
  test("publishConfig.exports has each of the workspace's exports, compiled", () => {
    const expected = Object.entries<string>(manifest.exports).map(([key, source]) => [
      key,
      compiled(source).replace('./src/', './dist/'),
    ])
    expect(manifest.publishConfig.exports).toEqual(Object.fromEntries(expected))
  })

  test("it has the all-in-one's version and dependency ranges", () => {
    expect(manifest.version).toBe(root.version)
    expect(root.dependencies).toMatchObject(manifest.dependencies ?? {})
    expect({ ...root.peerDependencies, '@fetch-cache/core': `^${root.version}` }).toMatchObject(
      manifest.peerDependencies,
    )
  })
})

test.each(packages.filter(({ manifest }) => '@fetch-cache/core' in manifest.peerDependencies))(
  '$manifest.name never makes npm install core from a registry, where it is not ours',
  ({ manifest }) => {
    expect(manifest.peerDependenciesMeta['@fetch-cache/core']).toEqual({ optional: true })
  },
)

describe('the all-in-one', () => {
  test("its exports are the three packages' exports", () => {
    const expected = readEntries().map(({ allInOneKey, source }) => [
      allInOneKey,
      `./dist/${compiled(source)}`,
    ])
    expect(root.exports).toEqual(Object.fromEntries(expected))
  })

  test('it depends on nothing that the packages do not', () => {
    for (const field of ['dependencies', 'peerDependencies']) {
      const needed = packages.flatMap(({ manifest }) => Object.keys(manifest[field] ?? {}))
      expect(needed).toEqual(expect.arrayContaining(Object.keys(root[field])))
    }
  })

  test('its peers are optional, since core alone needs none', () => {
    const expected = Object.keys(root.peerDependencies).map((name) => [name, { optional: true }])
    expect(root.peerDependenciesMeta).toEqual(Object.fromEntries(expected))
  })
})
