// Prints what each package adds to an app, minified and gzipped, and fails if one outgrows its limit.
import { gzipSync } from 'node:zlib'
import { build } from 'vite'

const PEERS = [/^react(-dom)?(\/|$)/, /^@tanstack\/react-query/, /^@fetch-cache\//, /^dexie$/]

/** In bytes. A limit is a little above today's size, so that growth is a decision. */
const PARTS = [
  { name: 'core', entry: 'packages/fetch-cache/src/index.ts', limit: 25_500 },
  { name: 'react', entry: 'packages/react/src/index.ts', limit: 7400 },
  { name: 'devtools', entry: 'packages/devtools/src/production.ts', limit: 35_000 },
]

/** @param {string} entry */
async function chunksOf(entry) {
  const result = await build({
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input: entry,
        external: PEERS,
        preserveEntrySignatures: 'allow-extension',
        onwarn() {},
      },
    },
  })
  return result.output.filter((file) => file.type === 'chunk')
}

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`
const gzipped = (chunks) => gzipSync(chunks.map(({ code }) => code).join('\n'), { level: 9 }).length

for (const { name, entry, limit } of PARTS) {
  const chunks = await chunksOf(entry)
  const later = chunks.filter(({ isDynamicEntry }) => isDynamicEntry)
  const size = gzipped(chunks.filter((chunk) => !later.includes(chunk)))
  console.log(`${name}: ${kilobytes(size)} (limit ${kilobytes(limit)})`)
  for (const chunk of later)
    console.log(`  on demand, ${chunk.name}: ${kilobytes(gzipped([chunk]))}`)
  if (size > limit) process.exitCode = 1
}
