const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')
const IMF = /^[a-z]{3}, (\d\d) ([a-z]{3}) (\d{4}) (\d\d:\d\d:\d\d) GMT$/i
const RFC_850 = /^[a-z]{3,6}day, (\d\d)-([a-z]{3})-(\d\d) (\d\d:\d\d:\d\d) GMT$/i
const ASCTIME = /^[a-z]{3} ([a-z]{3}) ([ \d]\d) (\d\d:\d\d:\d\d) (\d{4})$/i

/**
 * An HTTP date in one of its three formats (RFC 9110 §5.6.7), or `undefined`.
 * `Date.parse` alone would take `0` or `2050` for a date, and those must mean stale.
 */
export function parseHttpDate(value: string | null, now: number): number | undefined {
  if (!value) return undefined
  const text = ASCTIME.test(value)
    ? value.replace('  ', ' 0').replace(ASCTIME, 'day, $2 $1 $4 $3 GMT')
    : value
  const [, day, name = '', digits = '', time] = IMF.exec(text) ?? RFC_850.exec(text) ?? []
  const month = String(MONTHS.indexOf(name.toLowerCase()) + 1).padStart(2, '0')
  // A two-digit year is the latest such year that is at most 50 years ahead.
  const latest = new Date(now).getUTCFullYear() + 50
  const year = digits.length === 2 ? latest - ((latest - Number(digits)) % 100) : digits
  const date = Date.parse(`${year}-${month}-${day}T${time}Z`)
  // Some engines take 31 February for a day in March.
  return new Date(date).getUTCDate() === Number(day) ? date : undefined
}
