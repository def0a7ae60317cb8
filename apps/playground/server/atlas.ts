// The facts come from countries-list by Annexare Studio (MIT): https://github.com/annexare/Countries
import { continents, getCountryDataList, languages } from 'countries-list'
import type { Country, Mark } from './contract.js'

export type Facts = Omit<Country, keyof Mark>

const currencyNames = new Intl.DisplayNames('en', { type: 'currency' })

const ATLAS: Facts[] = getCountryDataList()
  .map((country) => ({
    code: country.iso2,
    name: country.name,
    nativeName: country.native,
    capital: country.capital,
    continent: continents[country.continent],
    languages: country.languages.map((code) => languages[code].name),
    currencies: country.currency.map((code) => currencyNames.of(code) ?? code),
    callingCodes: country.phone.map((code) => `+${code}`),
  }))
  .sort((a, b) => a.name.localeCompare(b.name, 'en'))

/** Without case or accents, so that "bogota" finds Bogotá. */
function fold(words: string): string {
  return words.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()
}

export function searchAtlas(search: string): Facts[] {
  const wanted = fold(search.trim())
  return ATLAS.filter(({ name, nativeName, capital, continent }) =>
    [name, nativeName, capital, continent].some((field) => fold(field).includes(wanted)),
  )
}

export function findCountry(code: string): Facts | undefined {
  return ATLAS.find((country) => country.code === code)
}
