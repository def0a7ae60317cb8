// Prints the size of the devtools as an app's bundler would ship them, without their peers.
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'

const { output } = await build({
  configFile: false,
  logLevel: 'error',
  build: {
    write: false,
    rolldownOptions: {
      input: fileURLToPath(new URL('../src/production.ts', import.meta.url)),
      external: [/^react(-dom)?($|\/)/, '@fetch-cache/core'],
      preserveEntrySignatures: 'strict',
    },
  },
})
const { code } = output[0]
console.log(`${(code.length / 1000).toFixed(1)} kB minified`)
console.log(`${(gzipSync(code).length / 1000).toFixed(1)} kB gzipped`)
