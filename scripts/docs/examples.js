// Type-checks the docs' examples in a temporary project that can import what the workspace can.
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { tsc } from '../tsc.js'
import { readEntries, readManifest, readPackages, ROOT } from '../workspace.js'

/** What would change the types of the other examples in a program. */
const AMBIENT = /^\s*(declare (global|module)\b|\/\/\/ *<reference)/m

function linkDependencies(project) {
  const packages = readPackages().map(({ folder }) => join(ROOT, 'packages', folder))
  for (const folder of [ROOT, ...packages]) {
    const { dependencies, devDependencies } = readManifest(folder)
    for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
      const link = join(project, 'node_modules', name)
      if (existsSync(link)) continue
      mkdirSync(dirname(link), { recursive: true })
      symlinkSync(join(folder, 'node_modules', name), link, 'junction')
    }
  }
}

function compile(project, files) {
  const paths = readEntries().flatMap(({ specifier, allInOne, source }) =>
    [specifier, allInOne].map((name) => [name, [join(ROOT, 'packages', source)]]),
  )
  const config = {
    extends: join(ROOT, 'tsconfig.json'),
    compilerOptions: {
      moduleDetection: 'force',
      // An example often ends by naming its result.
      noUnusedLocals: false,
      paths: Object.fromEntries(paths),
    },
    include: [],
    files,
  }
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config))
  return tsc('tsconfig.json', project)
    .split(/\n(?=\S)/)
    .filter(Boolean)
}

/**
 * @param {{ path: string, line: number, extension: string, code: string }[]} examples
 * @returns {string[]} the compiler's errors, each at its doc and line
 */
export function checkExamples(examples) {
  const project = mkdtempSync(join(tmpdir(), 'fetch-cache-docs-'))
  try {
    linkDependencies(project)
    const together = []
    const alone = []
    for (const [index, { extension, code }] of examples.entries()) {
      const file = `example-${index}.${extension}`
      writeFileSync(join(project, file), code)
      if (AMBIENT.test(code)) alone.push([file])
      else together.push(file)
    }
    const programs = [together, ...alone].filter((files) => files.length > 0)
    return programs
      .flatMap((files) => compile(project, files))
      .map((error) =>
        error.trimEnd().replace(/^example-(\d+)\.tsx?\((\d+),(\d+)\)/, (_, index, line, column) => {
          const example = examples[index]
          return `${example.path}:${example.line + Number(line)}:${column}`
        }),
      )
  } finally {
    rmSync(project, { recursive: true, force: true })
  }
}
