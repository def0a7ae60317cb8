import { refuse } from '../base/validation.js'

// Arguments are read as Web IDL reads them: converted rather than checked, but none may be missing.

export function needArguments(method: string, values: unknown[], count: number): void {
  if (values.length < count) {
    const needed = count === 1 ? 'an argument' : `${count} arguments`
    throw new TypeError(`fetch-cache: ${method} needs ${needed}; got ${values.length}`)
  }
}

export function readQueryOptions(options: CacheQueryOptions | null | undefined): CacheQueryOptions {
  if (options != null && Object(options) !== options) refuse('options', 'an object', options)
  const { ignoreSearch, ignoreMethod, ignoreVary } = options ?? {}
  return { ignoreSearch, ignoreMethod, ignoreVary }
}

export function readList<T>(name: string, list: Iterable<T>): T[] {
  if (Object(list) !== list || !(Symbol.iterator in list)) refuse(name, 'an array', list)
  return [...list]
}
