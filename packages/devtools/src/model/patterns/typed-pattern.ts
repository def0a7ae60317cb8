import type { Pattern } from '@fetch-cache/core'
import { toPattern } from '../routes/route-names.js'

export interface TypedPattern {
  pattern: Pattern
  /** How the text was read, to show to the user. */
  kind: 'tag' | 'host' | 'regular expression' | 'wildcard' | 'path' | 'URL'
}

const STARTS_WITH_HOST = /^[\w-]+((\.[\w-]+)+(:\d+)?|:\d+)\//
const REGEX_SYNTAX = /[\\^$()[\]{}|+]|\.\*/

/**
 * Paths and regular expressions both start with a slash. `/todos/` and `/todos/i` are expressions,
 * and so is anything of that shape with regex syntax in it. `/api/todos/` and `/users/gus` are paths.
 */
function asRegExp(text: string): RegExp | undefined {
  const [, source, flags = ''] = /^\/(.+)\/([dgimsuvy]*)$/.exec(text) ?? []
  if (source === undefined) return undefined
  const oneWord = !source.includes('/') && /^i?$/.test(flags)
  return oneWord || REGEX_SYNTAX.test(source) ? new RegExp(source, flags) : undefined
}

/** Reads what the user typed. Throws with a message for them if it cannot be a pattern. */
export function parsePattern(typed: string): TypedPattern {
  const text = typed.trim()
  const [, prefix, name = ''] = /^(tag|host):\s*(.*)$/i.exec(text) ?? []
  if (prefix) {
    const kind = prefix.toLowerCase() === 'tag' ? 'tag' : 'host'
    if (!name) throw new TypeError(`Add a name after “${kind}:”.`)
    return { kind, pattern: kind === 'tag' ? { tag: name } : { host: name } }
  }
  const regExp = asRegExp(text)
  if (regExp) return { kind: 'regular expression', pattern: regExp }
  if (/^\/?\^|\\[d/.w]/.test(text)) {
    throw new TypeError('Write a regular expression between two slashes, as in /todos\\/\\d+/.')
  }
  // The list shows another origin's URLs without their scheme.
  if (STARTS_WITH_HOST.test(text))
    return { kind: 'URL', pattern: [`https://${text}`, `http://${text}`] }
  if (text.includes('*')) return { kind: 'wildcard', pattern: text }
  return { kind: /^https?:/i.test(text) ? 'URL' : 'path', pattern: text }
}

/** What to type to select a URL or route. A path that could be read as an expression keeps its origin. */
export function typedPatternFor(url: string): string {
  const short = toPattern(url)
  return /^\/.+\/[dgimsuvy]*$/.test(short) ? url : short
}
