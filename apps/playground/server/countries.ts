import { Hono } from 'hono'
import { etag } from 'hono/etag'
import { HTTPException } from 'hono/http-exception'
import { findCountry, searchAtlas, type Facts } from './atlas.js'
import { MAX_NOTE_LENGTH, MAX_SEARCH_LENGTH, STATUSES } from './contract.js'
import type { Country, CountryPage, CountryRow, Summary } from './contract.js'
import { jsonBody, oneOf, onlyFields, text, wholeNumber } from './input.js'
import { createMarks, type Marks } from './marks.js'
import type { SignedIn } from './sign-in.js'

const PAGE_SIZE = 12

function withMark(facts: Facts, marks: Marks): Country {
  return { ...facts, status: 'none', note: '', ...marks.get(facts.code) }
}

function countryAt(code: string, marks: Marks): Country {
  const facts = findCountry(code)
  if (facts) return withMark(facts, marks)
  throw new HTTPException(404, {
    message: `No country has the code ${code}. A code is two capital letters, such as PT.`,
  })
}

function rowOf({ code, name, capital, continent, status, note }: Country): CountryRow {
  return { code, name, capital, continent, status, note }
}

function listCountries(query: Record<string, string>, marks: Marks): CountryPage {
  onlyFields('Each parameter', query, ['q', 'status', 'page'])
  const status = query.status && oneOf('status', query.status, STATUSES)
  const found = searchAtlas(text('q', query.q ?? '', MAX_SEARCH_LENGTH))
    .map((facts) => withMark(facts, marks))
    .filter((country) => !status || country.status === status)
  const pages = Math.max(1, Math.ceil(found.length / PAGE_SIZE))
  // An edit can shorten a filtered list while its last page is open.
  const page = Math.min(pages, wholeNumber('page', query.page ?? 1, 1, 1000))
  const items = found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map(rowOf)
  return { items, page, pages, total: found.length }
}

function summarise(marks: Marks): Summary {
  const marked = [...marks.keys()].map((code) => countryAt(code, marks))
  const visited = marked.filter(({ status }) => status === 'visited')
  return {
    visited: visited.length,
    wishlist: marked.filter(({ status }) => status === 'wishlist').length,
    continents: new Set(visited.map(({ continent }) => continent)).size,
  }
}

export function countryRoutes(): Hono<SignedIn> {
  const marks = createMarks()

  return new Hono<SignedIn>()
    .get('/countries', etag(), (c) =>
      c.json(listCountries(c.req.query(), marks[c.var.account]), 200, {
        'Cache-Control': 'private, max-age=60',
        'Cache-Tag': 'countries',
      }),
    )
    .get('/countries/:code', etag(), (c) => {
      const country = countryAt(c.req.param('code'), marks[c.var.account])
      return c.json(country, 200, {
        'Cache-Control': 'private, max-age=300',
        'Cache-Tag': `countries, ${country.continent.toLowerCase().replace(' ', '-')}`,
      })
    })
    .patch('/countries/:code', async (c) => {
      const body = await jsonBody(c.req, ['status', 'note'])
      const country = countryAt(c.req.param('code'), marks[c.var.account])
      const { status, note } = { ...country, ...body }
      marks[c.var.account].set(country.code, {
        status: oneOf('status', status, STATUSES),
        note: text('note', note, MAX_NOTE_LENGTH),
      })
      return c.json(countryAt(country.code, marks[c.var.account]))
    })
    .get('/summary', etag(), (c) =>
      c.json(summarise(marks[c.var.account]), 200, {
        'Cache-Control': 'private, max-age=15, stale-while-revalidate=600',
      }),
    )
}
