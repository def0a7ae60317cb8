// Builds the root package, which is what an install from the repository's git URL gives.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'

// npm runs only `prepare` for a git URL. pnpm also runs it after every install in the workspace,
// which needs no build, and it runs `prepack` when it does need one.
const { npm_lifecycle_event: script, npm_execpath: client = '' } = process.env
if (script === 'prepare' && basename(client).startsWith('pnpm')) process.exit()

await import('./build.js')

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
const IMPORT_OF_CORE =
  /(^(?:import|export) .*from |^\} from |import\()(['"])@fetch-cache\/core(\/[\w-]+)?\2/gm

// Relative imports give the hooks and the panel this package's own core, under whatever name it is
// installed. The specifier ends its line of JavaScript, so the source maps stay right.
for (const name of readdirSync('dist', { recursive: true })) {
  if (!/\.(js|d\.ts)$/.test(name)) continue
  const file = join('dist', name)
  const code = readFileSync(file, 'utf8').replace(IMPORT_OF_CORE, (_, start, quote, entry = '') => {
    const path = relative(dirname(file), exports[`.${entry}`]).replaceAll('\\', '/')
    return `${start}${quote}${path}${quote}`
  })
  writeFileSync(file, code)
}
