/** What the devtools remember between page loads. */
export interface Preferences {
  open?: boolean
  height?: number
  width?: number
  tab?: string
}

const KEY = 'fetch-cache-devtools'

export function loadPreferences(): Preferences {
  try {
    const saved = JSON.parse(localStorage.getItem(KEY) ?? '{}') as Record<string, unknown>
    const { open, height, width, tab } = saved
    return {
      open: typeof open === 'boolean' ? open : undefined,
      height: typeof height === 'number' ? height : undefined,
      width: typeof width === 'number' ? width : undefined,
      tab: typeof tab === 'string' ? tab : undefined,
    }
  } catch {
    return {}
  }
}

export function savePreferences(change: Preferences): void {
  try {
    localStorage.setItem(KEY, JSON.stringify({ ...loadPreferences(), ...change }))
  } catch {
    // Storage is blocked or full. The devtools work without it.
  }
}
