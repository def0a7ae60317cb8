import { defineProject } from 'vitest/config'

export default defineProject({
  test: {
    name: 'react-node',
    include: ['test/node/*.test.{ts,tsx}'],
    execArgv: ['--expose-gc'],
    testTimeout: 60_000,
  },
})
