import { splitList, type FieldReader } from './fields.js'

/** The request fields that a response varies on, with the values that its request had. */
export type Variant = [name: string, value: string | null][]

export function varyNames(response: FieldReader): string[] {
  return [...new Set(splitList(response.get('vary')?.toLowerCase()))].sort()
}

/** RFC 9111 §4.1 lets a cache ignore differences that cannot change a field's meaning. */
function selectingValue(request: FieldReader, name: string): string | null {
  const value = request.get(name)
  if (value === null || value.includes('"')) return value
  if (name !== 'accept-language') return splitList(value).join()
  // Preference is in the weights: RFC 9110 §12.5.4 says that order cannot be relied on.
  return splitList(value.toLowerCase().replace(/\s/g, '')).sort().join()
}

export function variantOf(names: string[], request: FieldReader): Variant {
  return names.map((name) => [name, selectingValue(request, name)])
}

export function variantMatches(variant: Variant, request: FieldReader): boolean {
  return variant.every(([name, value]) => selectingValue(request, name) === value)
}
