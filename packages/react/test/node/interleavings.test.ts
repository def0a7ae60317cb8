import { expect, test, vi } from 'vitest'
import { LayerStack } from '../../src/mutation/layer-stack.js'
import { simulate } from '../support/simulation.js'

// TanStack decides at import whether it is on a server, where it does not poll.
vi.hoisted(() => vi.stubGlobal('window', {}))
vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'] })

async function simulateAll() {
  for (let seed = 0; seed < 150; seed++) await simulate(seed)
}

test('in 150 interleavings of writes and reads, the screen is never wrong', simulateAll)

test('the simulation notices if overlapping reads are not held back', async () => {
  const { admit } = LayerStack.prototype
  vi.spyOn(LayerStack.prototype, 'admit').mockImplementation(function (binding, data, run) {
    return admit.call(this, binding, data, run) ?? (run?.page ? undefined : data)
  })
  await expect(simulateAll()).rejects.toThrow(/shows ".*", not/)
})
