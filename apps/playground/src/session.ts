import { createFetchCache } from '@fetch-cache/core'
import { useSyncExternalStore } from 'react'
import { ACCOUNTS, type Account } from '../server/contract.js'

const STORAGE_KEY = 'atlas:account'

let account = savedAccount()

export const cache = createFetchCache({
  name: 'atlas',
  // The scope says whose responses these are. Set here, it finds their copies after a reload.
  scope: account,
  prepare(request) {
    request.headers.set('Authorization', `Bearer ${account}`)
    return request
  },
})

function savedAccount(): Account {
  const saved = localStorage.getItem(STORAGE_KEY) ?? ''
  return Object.hasOwn(ACCOUNTS, saved) ? (saved as Account) : 'traveller'
}

/** The token and the scope change together. The cache then empties and refetches every query. */
function become(next: Account): void {
  account = next
  void cache.setScope(next)
}

export function switchAccount(next: Account): void {
  localStorage.setItem(STORAGE_KEY, next)
  become(next)
}

// All tabs share one account, as they would with a session cookie.
addEventListener('storage', ({ key }) => {
  if (key === STORAGE_KEY) become(savedAccount())
})

export function useAccount(): Account {
  return useSyncExternalStore(cache.subscribe, () => account)
}
