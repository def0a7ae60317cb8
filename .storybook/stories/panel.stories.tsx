import type { Meta } from '@storybook/react-vite'
import { expect, userEvent, waitFor } from 'storybook/test'
import { devtools, enterPattern, loads, openTab, panelMeta, sceneOf } from './frame.js'
import type { PanelArgs, PanelStory } from './frame.js'
import { createScene, largeScene, typicalScene } from './scenes.js'

export default { ...panelMeta, title: 'Panel' } satisfies Meta<PanelArgs>

export const Entries: PanelStory = {
  loaders: loads(typicalScene),
  async play() {
    const panel = await devtools()
    await panel.findByRole('row', { name: /^\/api\/todos 200 invalidated/ })
    await panel.findByRole('row', { name: /^\/api\/profile 200 fresh/ })
    await panel.findByRole('row', { name: /^\/api\/settings 200 stale/ })
  },
}

export const Dark: PanelStory = { ...Entries, args: { theme: 'dark' } }

export const Narrow: PanelStory = {
  loaders: loads(typicalScene),
  args: { narrow: true },
  async play() {
    const panel = await devtools()
    await panel.findByRole('row', { name: /^\/api\/profile fresh/ })
    const { scrollWidth, clientWidth } = panel.getByRole('region', { name: /devtools/ })
    await expect(scrollWidth).toBe(clientWidth)
  },
}

export const Empty: PanelStory = {
  loaders: loads(createScene),
  async play() {
    await (await devtools()).findByText('Nothing is stored')
  },
}

export const Busy: PanelStory = {
  loaders: loads(() => largeScene(40)),
  beforeEach(context) {
    let turn = 0
    const request = (): void => {
      const product = ++turn % 7 === 0 ? turn : (turn % 40) + 1
      void sceneOf(context).get(`/api/products/${product}`)
    }
    const timer = setInterval(request, 10)
    return () => clearInterval(timer)
  },
  async play() {
    await (await devtools()).findByRole('tab', { name: /^Entries [5-9]\d|\d{3}/ })
  },
}

export const TenThousandEntries: PanelStory = {
  name: '10,000 entries',
  loaders: loads(() => largeScene(10_000)),
  async play() {
    const panel = await devtools()
    await panel.findByRole('tab', { name: 'Entries 10,000' })
    await expect(panel.getAllByRole('row').length).toBeLessThan(60)
    const grid = panel.getByRole('grid')
    grid.scrollTop = grid.scrollHeight
    await panel.findByRole('row', { name: /products\/10000 / })
  },
}

export const PatternPreview: PanelStory = {
  loaders: loads(typicalScene),
  async play() {
    const panel = await devtools()
    await enterPattern('tag:todos')
    await panel.findByText('3 entries match this tag.')
    await expect(panel.getByRole('button', { name: 'Evict matching entries' })).toBeEnabled()
  },
}

export const BadPattern: PanelStory = {
  loaders: loads(typicalScene),
  async play() {
    const panel = await devtools()
    await enterPattern('/todos(/')
    await panel.findByText(/Invalid regular expression/)
    await expect(panel.getByRole('button', { name: 'Evict matching entries' })).toBeDisabled()
  },
}

export const Advice: PanelStory = {
  loaders: loads(async () => {
    const scene = await typicalScene()
    for (let call = 0; call < 5; call++) {
      scene.skip(1000)
      await scene.get(`/api/status?t=${scene.cache.state().now}`)
    }
    return scene
  }),
  async play() {
    const panel = await openTab(/Advice/)
    await panel.findByRole('heading', { name: 'The server sends no cache headers' })
    await panel.findByRole('heading', { name: /changing query parameter/ })
  },
}

export const Offline: PanelStory = {
  loaders: loads(typicalScene),
  async play(context) {
    const panel = await openTab(/Timeline/)
    await userEvent.click(panel.getByRole('checkbox', { name: 'Offline' }))
    const { cache } = sceneOf(context)
    await expect((await cache.fetch('/api/settings')).status).toBe(200)
    await expect(cache.fetch('/api/todos/4')).rejects.toThrow(TypeError)
    await panel.findByRole('row', { name: /failed \/api\/todos\/4/ })
    await panel.findByRole('row', { name: /stale \/api\/settings.*The network failed/ })
  },
}

export const StorageFailure: PanelStory = {
  beforeEach() {
    const { open } = IDBFactory.prototype
    IDBFactory.prototype.open = () => {
      throw new DOMException('Access to IndexedDB is denied in this context.', 'SecurityError')
    }
    return () => void (IDBFactory.prototype.open = open)
  },
  loaders: loads(() => createScene({ name: 'denied', store: undefined })),
  async play(context) {
    const panel = await devtools()
    await sceneOf(context).get('/api/todos')
    await waitFor(() =>
      expect(panel.getByRole('alert')).toHaveTextContent(/Storage failed.*denied/),
    )
    await panel.findByRole('row', { name: /\/api\/todos 200 fresh/ })
  },
}
