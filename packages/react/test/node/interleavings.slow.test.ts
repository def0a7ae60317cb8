import { test, vi } from 'vitest'
import { simulate } from '../support/simulation.js'

// TanStack decides at import whether it is on a server, where it does not poll.
vi.hoisted(() => vi.stubGlobal('window', {}))
vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'] })

test.each([0, 2500, 5000, 7500])(
  'in 2,500 interleavings from seed %i, the screen is never wrong',
  async (first) => {
    for (let seed = first; seed < first + 2500; seed++) await simulate(seed)
  },
)
