import { defineProject } from 'vitest/config'

// The manifests, and the checks in scripts/. These install nothing, so `npm test` runs them.
export default defineProject({ test: { name: 'scripts', testTimeout: 60_000 } })
