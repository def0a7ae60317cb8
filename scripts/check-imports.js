// Fails on an import that points the wrong way. It takes a workspace's folder, by default this one.
import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { findImports } from './imports/find-imports.js'
import { LAYERS } from './imports/layers.js'
import { readPackages, ROOT } from './workspace.js'

const root = process.argv[2] ?? ROOT

/** `cache/` for `cache/sync/log.ts`, and '' for a file in the root. */
const layerOf = (file) => file.slice(0, file.indexOf('/') + 1)

function sourcesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name) && !name.includes('.test.'))
    .map((name) => name.replaceAll('\\', '/'))
}

function faultOfPlace(file, layers, entries) {
  const layer = layerOf(file)
  if (layer && !layers[layer]) return `${layer} is not a layer of scripts/imports/layers.js`
  if (!layer && !entries.includes(`./src/${file}`)) return 'only entry points stand in the root'
}

function faultOfImport(file, specifier, { name }, layers) {
  if (specifier === name || specifier.startsWith(`${name}/`)) return 'it imports its own package'
  if (!specifier.startsWith('.')) return
  const target = posix.join(posix.dirname(file), specifier).replace(/\.js$/, '.ts')
  if (target.startsWith('../')) return "it leaves src/. Use the other package's public API"
  const layer = layerOf(file)
  const allowed = layers?.[layer]
  if (!allowed || [layer, ...allowed].some((place) => target.startsWith(place))) return
  return `${layer} may import only ${[layer, ...allowed].join(', ')}`
}

const faults = []
let count = 0
for (const { folder, manifest } of readPackages(root)) {
  const layers = LAYERS[folder]
  for (const file of sourcesIn(join(root, 'packages', folder, 'src'))) {
    const path = `packages/${folder}/src/${file}`
    const misplaced = layers && faultOfPlace(file, layers, Object.values(manifest.exports))
    if (misplaced) faults.push(`${path}:1: ${misplaced}`)
    for (const { specifier, line } of findImports(file, readFileSync(join(root, path), 'utf8'))) {
      const fault = faultOfImport(file, specifier, manifest, layers)
      if (fault) faults.push(`${path}:${line}: '${specifier}': ${fault}`)
      count++
    }
  }
}

for (const fault of faults) console.error(fault)
console.log(`Imports: ${count}, errors: ${faults.length}`)
if (faults.length > 0) process.exitCode = 1
