// An excerpt quotes an app that a test builds and runs, so it only has to match its file.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../workspace.js'
import { findExcerpts } from './markdown.js'

/**
 * @param {{ path: string, text: string }} doc
 * @returns {string[]} an error for each excerpt that its file does not contain
 */
export function checkExcerpts({ path, text }) {
  return findExcerpts(text).flatMap(({ file, line, code }) => {
    const source = join(ROOT, file)
    if (existsSync(source) && readFileSync(source, 'utf8').includes(code)) return []
    return [`${path}:${line}: ${file} does not contain this excerpt`]
  })
}
