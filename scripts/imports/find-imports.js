import { parseSync, Visitor } from 'vite'

/**
 * Every module that a source file names, for its types alone too.
 * @param {string} file its name, which tells the syntax
 * @param {string} code
 * @returns {{ specifier: string, line: number }[]}
 */
export function findImports(file, code) {
  const { program, errors } = parseSync(file, code)
  if (errors.length > 0) throw new SyntaxError(`${file}: ${errors[0].message}`)
  const imports = []
  function add({ source }) {
    if (typeof source?.value !== 'string') return
    imports.push({ specifier: source.value, line: code.slice(0, source.start).split('\n').length })
  }
  new Visitor({
    ImportDeclaration: add,
    ImportExpression: add,
    ExportAllDeclaration: add,
    ExportNamedDeclaration: add,
    TSImportType: add,
  }).visit(program)
  return imports
}
