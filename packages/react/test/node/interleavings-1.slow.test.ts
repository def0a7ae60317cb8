import { test, vi } from 'vitest'
import { simulate } from '../support/simulation.js'

// TanStack decides at import whether it is on a server, where it does not poll.
vi.hoisted(() => vi.stubGlobal('window', {}))
vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'] })

// The 10,000 are in two files, so that they run side by side.
test('in the first 5,000 interleavings, the screen is never wrong', async () => {
  for (let seed = 0; seed < 5000; seed++) await simulate(seed)
})
