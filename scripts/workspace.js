// The workspace's manifests, as the packaging scripts and their tests read them.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('..', import.meta.url))

/** @param {string} folder */
export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

/** The packages that are packed, each with its folder's name under packages/. */
export function readPackages(root = ROOT) {
  return readdirSync(join(root, 'packages'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => ({ folder: name, manifest: readManifest(join(root, 'packages', name)) }))
}

/** Every entry point: how it is imported from its own package, and from the all-in-one. */
export function readEntries(root = ROOT) {
  const allInOne = readManifest(root).name
  return readPackages(root).flatMap(({ folder, manifest }) =>
    Object.entries(manifest.exports).map(([key, source]) => {
      const specifier = manifest.name + key.slice(1)
      const subpath = specifier.replace(/^@fetch-cache(\/core)?/, '')
      return {
        specifier,
        allInOne: allInOne + subpath,
        allInOneKey: `.${subpath}`,
        /** Relative to packages/. */
        source: folder + source.slice(1),
      }
    }),
  )
}
