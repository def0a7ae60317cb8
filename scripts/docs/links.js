// Checks that a doc's relative links lead to files.
import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { unescape } from 'node:querystring'
import { ROOT } from '../workspace.js'
import { findLinks } from './markdown.js'

const ELSEWHERE = /^([a-z][a-z\d+.-]*:|\/\/)/i

/**
 * @param {{ path: string, text: string }} doc
 * @returns {string[]} a message for each link that leads nowhere
 */
export function checkLinks({ path, text }) {
  return findLinks(text).flatMap(({ target, line }) => {
    if (ELSEWHERE.test(target)) return []
    const file = unescape(target.replace(/[?#].*/, ''))
    const found = existsSync(resolve(file.startsWith('/') ? ROOT : dirname(path), `./${file}`))
    return found ? [] : [`${path}:${line}: the link to ${target} leads to no file`]
  })
}
