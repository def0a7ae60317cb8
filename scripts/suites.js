// A test file's name says which suite runs it, in whichever package it stands.
import { configDefaults } from 'vitest/config'

/** Long proofs. `npm run test:slow` runs them. */
export const SLOW = '**/*.slow.*test.{ts,tsx}'

/** Tests that need Firefox or WebKit. `npm run test:browsers` runs them. */
export const CROSS_BROWSER = '**/*.cross-browser.test.ts'

/** What every project of `npm test` leaves out. */
export const NOT_IN_NPM_TEST = [...configDefaults.exclude, SLOW, CROSS_BROWSER]
