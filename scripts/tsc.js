// Runs the workspace's TypeScript compiler, whatever the PATH holds.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const TSC = fileURLToPath(new URL('bin/tsc', import.meta.resolve('typescript/package.json')))

/**
 * @param {string} project a tsconfig file, relative to `cwd`
 * @param {string} cwd
 * @param {string[]} flags options that override the project's
 * @returns {string} the compiler's complaints, or '' if it has none
 */
export function tsc(project, cwd, flags = []) {
  const args = [TSC, '--project', project, '--pretty', 'false', ...flags]
  const result = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: Infinity })
  if (result.error) throw result.error
  if (result.status === 0) return ''
  return result.stdout + result.stderr || `tsc ended with ${result.signal ?? result.status}`
}
