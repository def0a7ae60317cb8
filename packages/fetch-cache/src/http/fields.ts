/** Header fields as name and value, with names in lower case. */
export type Fields = [name: string, value: string][]

/** What the rules need of `Headers`. */
export interface FieldReader {
  get(name: string): string | null
}

export function readFields(fields: Fields): FieldReader {
  return { get: (name) => fields.find((field) => field[0] === name)?.[1] ?? null }
}

/** The members of a comma-separated field, without empty ones. */
export function splitList(value: string | null | undefined): string[] {
  return (value ?? '')
    .split(',')
    .map((member) => member.trim())
    .filter(Boolean)
}

// An unclosed quote runs to the end, so that no input makes this backtrack.
const MEMBER = /(?:[^,"]+|"(?:[^"\\]+|\\.?)*"?)+/gs

/** The members of a field in which a quoted string may hold commas. */
export function splitQuotedList(value: string | null, member = MEMBER): string[] {
  return (value?.match(member) ?? []).map((text) => text.trim()).filter(Boolean)
}
