// An OpenAPI path such as `/issues/{id}`, filled with values.

export type PathValues = Record<string, unknown>

const PLACEHOLDER = /\{([^{}]+)\}/g

/** `encodeURIComponent` leaves `*` as it is, which a pattern would take for a wildcard. */
function encode(value: unknown): string {
  // OpenAPI's default style for a path joins an array's items, or an object's names and values.
  const isObject = typeof value === 'object' && value !== null
  const items = Array.isArray(value) ? value : isObject ? Object.entries(value).flat() : [value]
  return items.map((item) => encodeURIComponent(item).replaceAll('*', '%2A')).join()
}

/** Fills in the values that are given. The placeholders of the others stay. */
export function fillSome(template: string, values: PathValues = {}): string {
  return template.replace(/[^/]*\{[^/]*/g, (segment) => {
    const filled = segment.replace(PLACEHOLDER, (placeholder, name: string) => {
      if (!Object.hasOwn(values, name)) return placeholder
      // A value that is given as `undefined` is a mistake, and must not come to mean "any".
      return values[name] == null ? refuse(template, placeholder, 'missing') : encode(values[name])
    })
    // These would lead to another resource. Encoding does not help: URLs take `%2E` for a dot too.
    return /^\.{0,2}$/.test(filled) ? refuse(template, segment, `"${filled}"`) : filled
  })
}

/** @throws TypeError if a value is missing, or cannot be a segment of a URL */
export function fill(template: string, values?: PathValues): string {
  return fillSome(template, values).replace(PLACEHOLDER, (placeholder) =>
    refuse(template, placeholder, 'missing'),
  )
}

function refuse(template: string, part: string, what: string): never {
  throw new TypeError(`In the path ${template}, ${part} cannot be ${what}.`)
}

/** The cache's pattern for a path, in which a segment with a placeholder is any one segment. */
export function toPattern(template: string): string {
  return template.replace(/[^/]*\{[^/]*/g, ':value')
}

/** Whether a URL's path ends as a template says. */
export function fits(template: string, url: URL): boolean {
  const literal = template.replace(/[$()*+.?[\\\]^|]/g, '\\$&')
  const source = `${literal.replace(PLACEHOLDER, '[^/]+')}$`
  // A URL's path has its spaces and all that is not ASCII encoded.
  return new RegExp(source.replace(/[^!-~]+/g, encodeURI)).test(url.pathname)
}

export function countPlaceholders(template: string): number {
  return template.split('{').length - 1
}
