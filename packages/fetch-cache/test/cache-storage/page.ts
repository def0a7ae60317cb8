// Runs in the page, and gives tests their globals.
import { createCacheStorage } from '../../src/cache-storage.js'
import { runCase } from './standard-cases.js'

Object.assign(globalThis, { createCacheStorage, runCase })
