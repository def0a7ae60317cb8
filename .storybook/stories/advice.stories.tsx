import type { Meta } from '@storybook/react-vite'
import { loads, openTab, panelMeta, type PanelArgs, type PanelStory } from './frame.js'
import { typicalScene } from './scenes.js'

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
