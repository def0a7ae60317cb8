import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    projects: [
      '{packages,apps}/*/vitest.config.ts',
      'packages/react/vitest.node.config.ts',
      'test/scripts/vitest.config.ts',
    ],
    // Vitest would leave one core idle, which on two cores means one file at a time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
  },
})
