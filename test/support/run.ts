import { execFile } from 'node:child_process'

// A user's shell holds nothing of the npm script or the test runner that started these tests.
const OURS =
  /^(npm_(package_.*|lifecycle_.*|execpath|command|config_(user_agent|loglevel|local_prefix))|NODE_(ENV|PATH)|VITEST.*)$/
export const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  // No tool may report its use or look for an update.
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  DENO_NO_UPDATE_CHECK: '1',
  npm_config_update_notifier: 'false',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
}

/** Resolves to what the command printed. If it fails, the error holds all of its output. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, maxBuffer: Infinity }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`))
      else resolve(stdout)
    })
  })
}
