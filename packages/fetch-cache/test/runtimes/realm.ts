import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { createContext, runInContext } from 'node:vm'
import { buildSync } from 'esbuild'

const { outputFiles } = buildSync({
  entryPoints: [`${import.meta.dirname}/../../src/index.ts`],
  bundle: true,
  write: false,
  format: 'iife',
  globalName: 'core',
  target: 'es2022',
})

/** Core as one script, which gives a global `core`. Each run of it is another bundle's copy. */
export const CORE = outputFiles[0].text

export const WHATWG_FETCH = readFileSync(
  createRequire(import.meta.url).resolve('whatwg-fetch'),
  'utf8',
)

/** A JavaScript realm with nothing but the language and these globals. */
export function realm(globals = {}) {
  const context = createContext(globals)
  return (code) => runInContext(code, context)
}

/** Another copy of core in this realm, as a second bundle would hold. */
export function copyOfCore() {
  // oxlint-disable-next-line typescript/no-implied-eval -- the script is our own build
  return new Function(`${CORE}; return core`)()
}
