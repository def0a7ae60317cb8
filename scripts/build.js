// Compiles the package in the current folder into its dist/.
import { rmSync } from 'node:fs'
import { tsc } from './tsc.js'

// tsc leaves the output of deleted sources behind, and it would be packed.
rmSync('dist', { recursive: true, force: true })
const errors = tsc('tsconfig.build.json', process.cwd())
if (errors) {
  console.error(errors)
  process.exit(1)
}
