import fc from 'fast-check'

/** Checks a property on the same inputs in every run. */
export function holds(...parts) {
  return fc.assert(fc.property(...parts), { seed: 9111, numRuns: 300 })
}

export function holdsAsync(...parts) {
  return fc.assert(fc.asyncProperty(...parts), { seed: 9111, numRuns: 100 })
}

/** Text made of a grammar's own pieces, which reaches further into a parser than random text. */
export function soup(...pieces) {
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...pieces), weight: 6 },
    { arbitrary: fc.string({ maxLength: 3 }), weight: 1 },
  )
  return fc.array(piece, { maxLength: 14, size: 'max' }).map((all) => all.join(''))
}

export const token = fc.stringMatching(/^[a-z][a-z0-9-]{0,8}$/)
export const space = fc.constantFrom('', ' ', '\t ')

export function quote(text) {
  return `"${text.replace(/["\\]/g, '\\$&')}"`
}

const MEGABYTE = 2 ** 20

/** A megabyte of one piece. Time by the square of that is minutes, far past a test's time-out. */
export function megabyteOf(piece) {
  return piece.repeat(Math.ceil(MEGABYTE / piece.length))
}

/** A megabyte of list members that all differ. */
export function megabyteList(member) {
  const members = []
  for (let length = 0; length < MEGABYTE; length += members.at(-1).length + 1) {
    members.push(member(members.length.toString(36).padStart(8, 'a')))
  }
  return members.join()
}
