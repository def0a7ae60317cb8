// Checks that a doc's relative links lead to files, and to headings in them.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { unescape } from 'node:querystring'
import { ROOT } from '../workspace.js'
import { findAnchors, findLinks } from './markdown.js'

const ELSEWHERE = /^([a-z][a-z\d+.-]*:|\/\/)/i

/**
 * @param {{ path: string, text: string }} doc
 * @returns {string[]} a message for each link that leads nowhere
 */
export function checkLinks({ path, text }) {
  return findLinks(text).flatMap(({ target, line }) => {
    if (ELSEWHERE.test(target)) return []
    const file = unescape(target.replace(/[?#].*/, ''))
    const linked = file ? resolve(file.startsWith('/') ? ROOT : dirname(path), `./${file}`) : path
    if (!existsSync(linked)) return [`${path}:${line}: the link to ${target} leads to no file`]
    const anchor = unescape(target.split('#')[1] ?? '')
    if (!anchor || !linked.endsWith('.md')) return []
    if (findAnchors(readFileSync(linked, 'utf8')).has(anchor)) return []
    return [`${path}:${line}: the link to ${target} leads to no heading`]
  })
}
