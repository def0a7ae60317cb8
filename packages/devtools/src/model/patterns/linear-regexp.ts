// The browser's own matcher backtracks, and cannot be stopped: `/(\w+\/?)+$/` on a URL with a long id
// takes it minutes. This one follows every way through the expression at once (Thompson's
// construction), so its time grows with the text's length. The browser still tests each single
// character and assertion, so classes, escapes and flags mean what they always do.

interface State {
  /** A state with neither test leads straight on to each of `next`. */
  character?: RegExp
  assertion?(text: string, at: number): boolean
  next: State[]
  /** The last round in which it was visited. */
  round?: number
}

/** Builds the states of one part of the expression, which lead on to `next`. */
type Part = (next: State) => State

const TOKEN =
  /\\(?:u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|c[A-Za-z]|.)|\[(?:\\.|[^\]\\])*\]|\((?:\?(?:<?[=!]|<[^>]+>|[^:]*:))?|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./
const QUANTIFIER = /^(?:([*+?])|\{(\d+)(,?)(\d*)\})/
const UNSUPPORTED = /^(\\[\dk]|\(\?(<[=!]|[a-z-]))/

const MAX_PARTS = 2000
/** For one text. Only nested lookaheads on a long URL come near it. */
const MAX_STEPS = 2_000_000

export function refuseAsSlow(): never {
  throw new TypeError('This regular expression takes too long. Try a simpler one.')
}

/** @returns the expression's `test`. It throws a `TypeError` for what it cannot match in bounded time. */
export function compileRegExp({ source, flags, unicode }: RegExp): (text: string) => boolean {
  const tokens: string[] =
    source.match(
      unicode ? RegExp(`\\\\[pPu]\\{[^}]*\\}|${TOKEN.source}`, 'gu') : RegExp(TOKEN, 'g'),
    ) ?? []
  if (flags.includes('v') || tokens.some((token) => UNSUPPORTED.test(token))) {
    throw new TypeError(
      'Backreferences, lookbehind, inline flags and the v flag are not supported.',
    )
  }
  const end: State = { next: [] }
  let parts = 0
  let steps = 0
  let rounds = 0

  /** Whether `start` leads to the end from `from`, or with `anywhere` from any later place. */
  function run(start: State, text: string, from: number, anywhere: boolean): boolean {
    let active = [start]
    for (let at = from; at <= text.length && active.length > 0;) {
      const round = ++rounds
      const following = anywhere ? [start] : []
      for (let state; (state = active.pop());) {
        if (state === end) return true
        if (state.round === round) continue
        if (++steps > MAX_STEPS) refuseAsSlow()
        state.round = round
        const { character, assertion, next } = state
        if (character ? testAt(character, text, at) : (assertion?.(text, at) ?? true)) {
          for (const onward of next) (character ? following : active).push(onward)
        }
      }
      active = following
      at += unicode && (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1
    }
    return false
  }

  function build(part: Part, next: State): State {
    if (++parts > MAX_PARTS) refuseAsSlow()
    return part(next)
  }

  function atom(token: string): Part {
    if (token[0] === '(') {
      const group = alternatives()
      if (token !== '(?=' && token !== '(?!') return group
      const ahead = group(end)
      const wanted = token === '(?='
      return (next) => ({
        assertion: (text, at) => run(ahead, text, at, false) === wanted,
        next: [next],
      })
    }
    const single = new RegExp(token, `${flags.replace(/[gy]/g, '')}y`)
    return /^([$^]|\\b)$/i.test(token)
      ? (next) => ({ assertion: (text, at) => testAt(single, text, at), next: [next] })
      : (next) => ({ character: single, next: [next] })
  }

  function repeated(part: Part): Part {
    const [quantifier, sign, least, comma, most] = QUANTIFIER.exec(tokens[0] ?? '') ?? []
    if (!quantifier) return part
    tokens.shift()
    const min = sign ? Number(sign === '+') : Number(least)
    const max = sign === '?' ? 1 : sign || (comma && !most) ? Infinity : Number(most || least)
    return (next) => {
      let first: State = { next: [next] }
      if (max === Infinity) first.next.push(build(part, first))
      else for (let count = min; count < max; count++) first = { next: [build(part, first), next] }
      for (let count = 0; count < min; count++) first = build(part, first)
      return first
    }
  }

  /** Reads up to the bracket that closes the group. */
  function alternatives(): Part {
    const branches: Part[][] = [[]]
    for (let token; (token = tokens.shift()) && token !== ')';) {
      if (token === '|') branches.push([])
      else branches.at(-1)?.push(repeated(atom(token)))
    }
    return (next) => ({
      next: branches.map((branch) => branch.reduceRight((rest, part) => build(part, rest), next)),
    })
  }

  const start = alternatives()(end)
  return (text) => {
    steps = 0
    return run(start, text, 0, true)
  }
}

function testAt(sticky: RegExp, text: string, at: number): boolean {
  sticky.lastIndex = at
  return sticky.test(text)
}
