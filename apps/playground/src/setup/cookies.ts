const YEAR_S = 365 * 24 * 60 * 60

export function readCookie(name: string): string | undefined {
  const pairs = document.cookie.split('; ').map((cookie) => cookie.split('='))
  return pairs.find(([key]) => key === name)?.[1]
}

export function writeCookie(name: string, value: string): void {
  document.cookie = `${name}=${value}; path=/; max-age=${YEAR_S}; samesite=strict`
}
