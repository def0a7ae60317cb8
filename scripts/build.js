// Compiles the package in the current folder: ES modules into dist/, and CommonJS into dist/cjs/.
import { rmSync, writeFileSync } from 'node:fs'
import { tsc } from './tsc.js'

// For Jest, which cannot load ES modules without a transform. The first pass has checked the types.
const COMMONJS = '--module commonjs --verbatimModuleSyntax false --noCheck --outDir dist/cjs'

function compile(flags = []) {
  const errors = tsc('tsconfig.build.json', process.cwd(), flags)
  if (!errors) return
  console.error(errors)
  process.exit(1)
}

// tsc leaves the output of deleted sources behind, and it would be packed.
rmSync('dist', { recursive: true, force: true })
compile()
compile(COMMONJS.split(' '))
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n')
