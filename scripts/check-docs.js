// Checks the examples, the excerpts and the relative links of the docs given, or else of all docs.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { checkExamples } from './docs/examples.js'
import { checkExcerpts } from './docs/excerpts.js'
import { checkLinks } from './docs/links.js'
import { findExamples } from './docs/markdown.js'
import { readPackages, ROOT } from './workspace.js'

function allDocs() {
  const pages = readdirSync(join(ROOT, 'docs'), { recursive: true })
  return [
    'README.md',
    'CONTRIBUTING.md',
    'examples/README.md',
    ...pages.filter((name) => name.endsWith('.md')).map((name) => join('docs', name)),
    ...readPackages().map(({ folder }) => join('packages', folder, 'README.md')),
  ].map((path) => relative('.', join(ROOT, path)))
}

const paths = process.argv.length > 2 ? process.argv.slice(2) : allDocs()
const docs = paths.filter(existsSync).map((path) => ({ path, text: readFileSync(path, 'utf8') }))
const examples = docs.flatMap(({ path, text }) =>
  findExamples(text).map((example) => ({ path, ...example })),
)
const errors = [
  ...paths.filter((path) => !existsSync(path)).map((path) => `${path}: no such file`),
  ...docs.flatMap(checkLinks),
  ...docs.flatMap(checkExcerpts),
  ...checkExamples(examples),
]

for (const error of errors) console.error(error)
console.log(`Docs: ${docs.length}, examples: ${examples.length}, errors: ${errors.length}`)
if (errors.length > 0) process.exitCode = 1
