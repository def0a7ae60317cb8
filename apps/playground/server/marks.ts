import type { Account, Mark } from './contract.js'

/** By country code. */
export type Marks = Map<string, Mark>

const visited = (note = ''): Mark => ({ status: 'visited', note })
const wishlist = (note = ''): Mark => ({ status: 'wishlist', note })

/** Each account's made-up travels. Edits last until the server stops. */
export function createMarks(): Record<Account, Marks> {
  return {
    traveller: new Map([
      ['AL', visited('Took the ferry across Lake Koman.')],
      ['AD', wishlist('A hut-to-hut walk in July.')],
      ['AR', wishlist('Patagonia, three weeks at least.')],
      ['AT', visited('Night train to Vienna.')],
      ['CA', visited()],
      ['IS', wishlist()],
      ['JP', visited('Go back for the autumn leaves.')],
      ['NZ', wishlist()],
      ['PT', visited('Book the Douro train early.')],
      ['VN', visited()],
    ]),
    guide: new Map([
      ['DZ', visited('Desert groups, October to March.')],
      ['AQ', wishlist('Needs a polar guiding course.')],
      ['AR', visited('Twelve guests at most in El Chaltén.')],
      ['AM', visited('Monastery circuit, six days.')],
      ['BT', wishlist()],
      ['CL', visited()],
      ['EG', visited()],
      ['GE', visited('The mountain roads open in June.')],
      ['JO', visited()],
      ['KE', visited()],
      ['MA', visited('Ask for the smaller coach.')],
      ['NP', wishlist()],
      ['PE', visited('Trail permits sell out by January.')],
    ]),
  }
}
