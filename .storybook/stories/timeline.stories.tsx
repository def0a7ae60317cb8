import type { Meta } from '@storybook/react-vite'
import { expect, userEvent } from 'storybook/test'
import { loads, openRow, openTab, panelMeta, sceneOf } from './frame.js'
import type { PanelArgs, PanelStory } from './frame.js'
import { typicalScene } from './scenes.js'

export default {
  ...panelMeta,
  title: 'Timeline',
  loaders: loads(typicalScene),
} satisfies Meta<PanelArgs>

export const Requests: PanelStory = {
  async play() {
    const panel = await openTab(/Timeline/)
    await panel.findByRole('row', { name: /revalidated \/api\/todos\/2/ })
    await panel.findAllByRole('row', { name: /balance.*Not stored: the server sent no-store/ })
  },
}

export const Dark: PanelStory = { ...Requests, args: { theme: 'dark' } }

export const Narrow: PanelStory = {
  args: { narrow: true },
  async play() {
    await (await openTab(/Timeline/)).findByRole('row', { name: /revalidated \/api\/todos\/2/ })
  },
}

export const Request: PanelStory = {
  async play() {
    await openTab(/Timeline/)
    await (await openRow(/revalidated/)).findByText(/The server confirmed it with a 304/)
  },
}

export const Invalidation: PanelStory = {
  async play() {
    await openTab(/Timeline/)
    const detail = await openRow(/invalidate .*todos\/1/)
    await detail.findByText('PATCH /api/todos/1 answered 200. Invalidated 2 entries.')
    await detail.findByRole('button', { name: '/api/todos' })
  },
}

export const Paused: PanelStory = {
  async play(context) {
    const panel = await openTab(/Timeline/)
    await userEvent.click(panel.getByRole('button', { name: 'Pause timeline' }))
    await sceneOf(context).get('/api/todos/3')
    await panel.findByRole('tab', { name: 'Entries 11' })
    await expect(panel.queryByRole('row', { name: /todos\/3/ })).toBeNull()
  },
}
