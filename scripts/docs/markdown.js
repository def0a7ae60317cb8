// Finds a doc's TypeScript examples, its excerpts of files, and its links.
import MarkdownIt from 'markdown-it'

const markdown = new MarkdownIt({ html: true })
const EXTENSIONS = new Map([
  ['ts', 'ts'],
  ['typescript', 'ts'],
  ['tsx', 'tsx'],
])
const FILE = /\sfile=(\S+)/

/**
 * @param {string} text
 * @returns {{ extension: string, line: number, code: string }[]} `line` is that of the opening fence
 */
export function findExamples(text) {
  return markdown.parse(text, {}).flatMap(({ type, info, map, content }) => {
    const extension = type === 'fence' && EXTENSIONS.get(/\w+/.exec(info)?.[0].toLowerCase())
    return extension && !FILE.test(info) ? [{ extension, line: map[0] + 1, code: content }] : []
  })
}

/**
 * The blocks whose fence says `file=<path>`, with the path from the repository's root.
 * @param {string} text
 * @returns {{ file: string, line: number, code: string }[]}
 */
export function findExcerpts(text) {
  return markdown.parse(text, {}).flatMap(({ type, info, map, content }) => {
    const file = type === 'fence' && FILE.exec(info)?.[1]
    return file ? [{ file, line: map[0] + 1, code: content }] : []
  })
}

function targetsOf(token) {
  if (token.type === 'link_open') return [token.attrGet('href')]
  if (token.type === 'image') return [token.attrGet('src')]
  if (!token.type.startsWith('html_')) return []
  const attributes = token.content.matchAll(/\s(?:href|src|srcset)=["']([^"'\s]+)/g)
  return [...attributes].map(([, target]) => target)
}

/**
 * @param {string} text
 * @returns {{ target: string, line: number }[]} links and images, in Markdown or in HTML
 */
export function findLinks(text) {
  const links = []
  let line = 1
  for (const block of markdown.parse(text, {})) {
    // A table's cell has no line of its own, and keeps its row's.
    if (block.map) line = block.map[0] + 1
    for (const token of block.children ?? [block]) {
      if (token.type.endsWith('break')) line++
      links.push(...targetsOf(token).map((target) => ({ target, line })))
    }
  }
  return links
}

/**
 * The anchors that GitHub gives a doc's headings. A repeated one gets a number.
 * @param {string} text
 * @returns {Set<string>}
 */
export function findAnchors(text) {
  const anchors = new Set()
  const tokens = markdown.parse(text, {})
  for (const [index, { type }] of tokens.entries()) {
    if (type !== 'heading_open') continue
    const heading = tokens[index + 1].children.map(({ content }) => content).join('')
    const slug = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-')
    let anchor = slug
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`
    anchors.add(anchor)
  }
  return anchors
}
