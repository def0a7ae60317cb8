// Builds the root package, which is what an install from the repository's git URL gives.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, relative, sep } from 'node:path'
import { pathToFileURL } from 'node:url'

// For a git URL npm runs only `prepare`. pnpm runs that after every install in the workspace, which
// needs no build, so under pnpm the build waits for `prepack`.
const { npm_lifecycle_event: script, npm_execpath: client = '' } = process.env
if (script === (basename(client).startsWith('pnpm') ? 'prepare' : 'prepack')) process.exit()

try {
  import.meta.resolve('typescript')
} catch {
  // npm links a folder outside the app without installing anything in it.
  console.error(
    'fetch-cache cannot be built, because its dev dependencies are not installed. To add it to an ' +
      `app, use the git URL: npm install git+${pathToFileURL(process.cwd()).href}`,
  )
  process.exit(1)
}

await import('./build.js')

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
const IMPORT_OF_CORE =
  /(^(?:import|export) .*from |^\} from |import\(|require\()(['"])@fetch-cache\/core(\/[\w-]+)?\2/gm

// Relative imports give the hooks and the panel this package's own core, under whatever name it is
// installed. The specifier ends its line of JavaScript, so the source maps stay right.
for (const name of readdirSync('dist', { recursive: true })) {
  if (!/\.(js|d\.ts)$/.test(name)) continue
  const file = join('dist', name)
  const condition = name.startsWith(`cjs${sep}`) ? 'require' : 'default'
  const code = readFileSync(file, 'utf8').replace(IMPORT_OF_CORE, (_, start, quote, entry = '') => {
    const path = relative(dirname(file), exports[`.${entry}`][condition]).replaceAll('\\', '/')
    return `${start}${quote}${path}${quote}`
  })
  writeFileSync(file, code)
}
