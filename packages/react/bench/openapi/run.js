// Times the type check of one small app on GitHub's API, written with the hooks and with
// openapi-fetch. It fails if the hooks take more than 1.5 times as long.
//   node packages/react/bench/openapi/run.js
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { tsc } from '../../../../scripts/tsc.js'
import { ROOT } from '../../../../scripts/workspace.js'

const RUNS = 9
const MOST_RATIO = 1.5
const APPS = ['with-hooks', 'with-openapi-fetch']

// In here, so that the declarations find the package's dependencies.
const folder = mkdtempSync(join(import.meta.dirname, 'tmp-'))

function writeProject(name, project) {
  writeFileSync(join(folder, `${name}.json`), JSON.stringify(project))
}

/** @returns {number} milliseconds, from the compiler's start to its exit */
function compile(name) {
  const began = performance.now()
  const errors = tsc(`${name}.json`, folder)
  if (errors) throw new Error(errors)
  return performance.now() - began
}

try {
  // An app sees the package's declarations, not its source.
  writeProject('declarations', {
    extends: join(ROOT, 'tsconfig.build.json'),
    compilerOptions: { outDir: 'dist', emitDeclarationOnly: true },
  })
  compile('declarations')
  const paths = {
    '@fetch-cache/core': ['./dist/fetch-cache/src/index.d.ts'],
    '@fetch-cache/react/openapi': ['./dist/react/src/openapi.d.ts'],
  }
  for (const app of APPS) {
    writeProject(app, {
      extends: join(ROOT, 'tsconfig.json'),
      compilerOptions: { types: [], paths },
      include: [`../${app}.ts`],
    })
  }

  // In turns, so that a busy spell of the machine meets both.
  const rounds = Array.from({ length: RUNS }, () => APPS.map(compile))
  const medians = APPS.map(
    (_, at) => rounds.map((round) => round[at]).sort((a, b) => a - b)[RUNS >> 1],
  )
  APPS.forEach((app, at) => console.log(`${app}: ${Math.round(medians[at])} ms, median of ${RUNS}`))
  const ratio = medians[0] / medians[1]
  console.log(`ratio: ${ratio.toFixed(2)} (limit ${MOST_RATIO})`)
  if (ratio > MOST_RATIO) process.exitCode = 1
} finally {
  rmSync(folder, { recursive: true, force: true })
}
