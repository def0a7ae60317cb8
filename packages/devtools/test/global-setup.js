// Builds the test page once for all test files. Vite refuses two builds of one project at a time.
import { buildPage } from './site.js'

/** @param {import('vitest/node').TestProject} project */
export default async function setUp(project) {
  const { folder, remove } = await buildPage('development')
  project.provide('pageFolder', folder)
  return remove
}
