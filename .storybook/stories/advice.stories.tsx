import type { Meta } from '@storybook/react-vite'
import { userEvent } from 'storybook/test'
import { loads, openTab, panelMeta, sceneOf, type PanelArgs, type PanelStory } from './frame.js'
import { createScene, typicalScene } from './scenes.js'

export default { ...panelMeta, title: 'Advice' } satisfies Meta<PanelArgs>

export const Findings: PanelStory = {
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

export const Narrow: PanelStory = { ...Findings, args: { narrow: true, theme: 'dark' } }

export const WaitingForAWrite: PanelStory = {
  loaders: loads(createScene),
  async play() {
    const panel = await openTab(/Advice/)
    await userEvent.click(panel.getByRole('checkbox', { name: 'Check writes' }))
    await panel.findByText('Waiting for a write.')
  },
}

export const MissedInvalidation: PanelStory = {
  loaders: loads(typicalScene),
  async play(context) {
    const { cache, get } = sceneOf(context)
    await get('/api/dashboard')
    const panel = await openTab(/Advice/)
    await userEvent.click(panel.getByRole('checkbox', { name: 'Check writes' }))
    await panel.findByText('Waiting for a write.')
    await cache.fetch('/api/orders', { method: 'POST' })
    await panel.findByRole('heading', { name: 'POST /api/orders probably changed /api/dashboard' })
  },
}
