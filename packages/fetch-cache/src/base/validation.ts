/** A test of a value, and what it accepts in words. */
export type Check = [test: (value: unknown) => boolean, accepted: string]

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 80))
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return 'an array'
  return isObject(value) ? `{ ${Object.keys(value).slice(0, 5).join(', ')} }` : String(value)
}

export function refuse(name: string, accepted: string, value: unknown): never {
  throw new TypeError(`fetch-cache: ${name} must be ${accepted}; got ${show(value)}`)
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== ''
}

export function isListOf(value: unknown, test: (member: unknown) => boolean): boolean {
  return Array.isArray(value) && value.every(test)
}

export const TEXT: Check = [isText, 'a non-empty string']
export const STRING: Check = [(value) => typeof value === 'string', 'a string']
export const BOOLEAN: Check = [(value) => typeof value === 'boolean', 'true or false']
export const FUNCTION: Check = [(value) => typeof value === 'function', 'a function']
export const AMOUNT: Check = [
  (value) => typeof value === 'number' && value >= 0,
  'a number, 0 or more',
]
export const TEXTS: Check = [(value) => isListOf(value, isText), 'an array of non-empty strings']
/** For a field that is checked where it is read. */
export const ANY: Check = [() => true, '']

export function oneOf(...values: unknown[]): Check {
  return [(value) => values.includes(value), `one of ${values.map(show).join(', ')}`]
}

export function either(first: Check, second: Check): Check {
  return [(value) => first[0](value) || second[0](value), `${first[1]} or ${second[1]}`]
}

export function check(name: string, value: unknown, [test, accepted]: Check): void {
  if (!test(value)) refuse(name, accepted, value)
}

/** Checks an object of optional fields. An unknown name is an error, as it is likely a typo. */
export function checkOptions(name: string, options: unknown, checks: Record<string, Check>): void {
  if (!isObject(options)) refuse(name, 'an object', options)
  for (const [field, value] of Object.entries(options)) {
    const known = Object.hasOwn(checks, field) && checks[field]
    if (!known) refuse(`each field of ${name}`, oneOf(...Object.keys(checks))[1], field)
    if (value !== undefined) check(`${name}.${field}`, value, known)
  }
}
