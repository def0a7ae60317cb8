import { defineProject } from 'vitest/config'
import { NOT_IN_NPM_TEST } from '../../scripts/suites.js'

export default defineProject({
  test: {
    name: 'react-node',
    exclude: [...NOT_IN_NPM_TEST, 'test/browser/**'],
    include: ['{src,test}/**/*.test.{ts,tsx}'],
    execArgv: ['--expose-gc'],
    testTimeout: 60_000,
  },
})
