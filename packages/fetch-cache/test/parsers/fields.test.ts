import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { deltaMs, parseCacheControl } from '../../src/http/cache-control.js'
import { parseHttpDate } from '../../src/http/dates.js'
import { readFields } from '../../src/http/fields.js'
import { freshnessOf } from '../../src/http/freshness.js'
import { parseRange } from '../../src/http/range.js'
import { parseGroups } from '../../src/http/tags.js'
import { variantMatches, variantOf, varyNames } from '../../src/http/vary.js'
import { holds, quote, soup, space, token } from './seeded.js'

const NOW = Date.UTC(2030, 0, 1)
const fieldsOf = (headers) => readFields(Object.entries(headers))

describe('Cache-Control', () => {
  const anyValue = soup('max-age', 'no-cache', '=', '"', '\\', ',', ' ', '-', '1', '9'.repeat(400))

  test('gives back the directives, in any case, spacing and quoting', () => {
    const directive = fc.record({
      name: token,
      value: fc.option(token, { nil: '' }),
      quoted: fc.boolean(),
      upper: fc.boolean(),
      gap: fc.tuple(space, fc.constantFrom(',', ',,'), space).map((all) => all.join('')),
    })
    holds(fc.uniqueArray(directive, { selector: ({ name }) => name }), (directives) => {
      const text = directives.map(({ name, value, quoted, upper, gap }) => {
        const argument = value && `=${quoted ? quote(value) : value}`
        return `${upper ? name.toUpperCase() : name}${argument}${gap}`
      })
      const parsed = [...parseCacheControl(text.join(''))]
      expect(parsed).toEqual(directives.map(({ name, value }) => [name, value]))
    })
  })

  test('finds no directive inside a quoted string', () => {
    holds(anyValue, (text) => {
      const parsed = parseCacheControl(`note=${quote(text)}, no-store`)
      expect([...parsed.keys()]).toEqual(['note', 'no-store'])
    })
  })

  test('takes whole seconds up to 2³¹, and anything else for stale', () => {
    holds(fc.bigInt(0n, 10n ** 12n), (seconds) => {
      expect(deltaMs(String(seconds))).toBe(Math.min(Number(seconds), 2 ** 31) * 1000)
    })
    holds(fc.nat(), fc.constantFrom('-#', '#.5', '#s', '0x#', '#e1', '+#'), (seconds, form) => {
      expect(deltaMs(form.replace('#', seconds))).toBe(0)
    })
  })

  test('leads to a finite lifetime and age, whatever the headers hold', () => {
    const date = fc.oneof(
      anyValue,
      fc.date({ noInvalidDate: true }).map((one) => one.toUTCString()),
    )
    const headers = fc.record(
      { 'cache-control': anyValue, age: anyValue, date, expires: date, 'last-modified': date },
      { requiredKeys: [] },
    )
    holds(headers, fc.boolean(), (given, shared) => {
      const arrival = { status: 200, headers: fieldsOf(given), requestedAt: NOW, receivedAt: NOW }
      const { lifetimeMs, initialAgeMs } = freshnessOf(arrival, shared)
      for (const ms of [lifetimeMs, initialAgeMs]) {
        expect(ms).toBeGreaterThanOrEqual(0)
        expect(ms).toBeLessThan(Infinity)
      }
    })
  })
})

describe('dates', () => {
  test('are read in each of the three formats', () => {
    const seconds = fc.integer({ min: Date.UTC(1981, 0) / 1000, max: Date.UTC(2080, 0) / 1000 })
    holds(seconds, (second) => {
      const date = new Date(second * 1000)
      const [weekday, day, month, year, time] = date.toUTCString().split(/,? /)
      const longDay = date.toLocaleDateString('en', { weekday: 'long', timeZone: 'UTC' })
      const forms = [
        date.toUTCString(),
        `${longDay}, ${day}-${month}-${year.slice(2)} ${time} GMT`,
        `${weekday} ${month} ${day.replace(/^0/, ' ')} ${time} ${year}`,
      ]
      for (const form of forms) expect(parseHttpDate(form, NOW)).toBe(second * 1000)
    })
  })

  test('are never another day or time than the one written', () => {
    const upTo = (max) => fc.nat(max).map((number) => String(number).padStart(2, '0'))
    const month = fc.constantFrom('Feb', 'Apr', 'Dec', 'Foo')
    holds(upTo(33), month, upTo(25), upTo(61), (day, name, hour, minute) => {
      const text = `${day} ${name} 2031 ${hour}:${minute}:00 GMT`
      const date = parseHttpDate(`Mon, ${text}`, NOW)
      if (date !== undefined) expect(new Date(date).toUTCString().slice(5)).toBe(text)
    })
  })

  test('are not found in numbers or in other formats', () => {
    const iso = fc.date({ noInvalidDate: true }).map((date) => date.toISOString())
    const pieces = soup('Mon,', ' ', '01', 'Jan', '-', '2030', '00:00', 'GMT', 'UTC')
    holds(fc.oneof(fc.integer().map(String), iso, pieces), (text) => {
      expect(parseHttpDate(text, NOW)).toBeUndefined()
    })
  })
})

describe('Vary', () => {
  test('names the same fields in any order, case and spacing', () => {
    holds(fc.array(token), space, (names, gap) => {
      const noisy = [...names, '', ...names].reverse().join(`${gap},${gap}`).toUpperCase()
      expect(varyNames(fieldsOf({ vary: noisy }))).toEqual([...new Set(names)].map(String).sort())
    })
  })

  test('matches the request that made the variant, and none that adds to it', () => {
    const name = fc.oneof(token, fc.constant('accept-language'))
    holds(name, soup('en', ',', ';q=0.5', ' ', '"'), token, (field, value, more) => {
      const variant = variantOf([field], fieldsOf({ [field]: value }))
      expect(variantMatches(variant, fieldsOf({ [field]: value }))).toBe(true)
      expect(variantMatches(variant, fieldsOf({ [field]: `${value},${more}` }))).toBe(false)
      expect(variantMatches(variant, fieldsOf({}))).toBe(false)
    })
  })
})

describe('Cache-Groups', () => {
  const text = soup('a', '"', '\\', ',', ';', ' ')

  test('gives back the strings, without their parameters', () => {
    const parameters = fc.constantFrom('', ';a', ';a=1', ';a="x,y"')
    holds(fc.array(fc.tuple(text, parameters)), space, (members, gap) => {
      const value = members.map(([group, rest]) => quote(group) + rest).join(`${gap},${gap}`)
      expect(parseGroups(value)).toEqual(members.map(([group]) => group))
    })
  })

  test('finds only what is written there as a string', () => {
    holds(text, (value) => {
      for (const group of parseGroups(value)) expect(value).toContain(quote(group))
    })
  })
})

describe('Range', () => {
  test('selects the bytes that slicing would', () => {
    holds(fc.nat(30), fc.nat(30), fc.nat(20), (from, to, length) => {
      const body = Array.from({ length }, (_, index) => index)
      const bounds = (part) => (part.length ? [part[0], part.at(-1)] : undefined)
      expect(parseRange(`bytes=${from}-${to}`, length)).toEqual(bounds(body.slice(from, to + 1)))
      expect(parseRange(`bytes=${from}-`, length)).toEqual(bounds(body.slice(from)))
      expect(parseRange(`bytes=-${to}`, length)).toEqual(bounds(to ? body.slice(-to) : []))
    })
  })

  test('never reaches outside the body', () => {
    holds(soup('-', ',', '0', '7', '9'.repeat(400)), fc.nat(20), (text, length) => {
      const bounds = parseRange(`bytes=${text}`, length)
      if (!bounds) return
      expect(bounds.every((at) => Number.isInteger(at) && at >= 0 && at < length)).toBe(true)
      expect(bounds[0]).toBeLessThanOrEqual(bounds[1])
    })
  })
})
