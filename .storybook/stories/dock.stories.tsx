import { FetchCacheDevtools, type FetchCacheDevtoolsProps } from '@fetch-cache/devtools/production'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, userEvent } from 'storybook/test'
import { devtools, enter, loads, panelMeta, sceneOf } from './frame.js'
import { typicalScene } from './scenes.js'

type Story = StoryObj<FetchCacheDevtoolsProps>

export default {
  title: 'Dock',
  loaders: loads(typicalScene),
  args: { theme: 'light', position: 'bottom', buttonPosition: 'bottom-right' },
  argTypes: {
    ...panelMeta.argTypes,
    position: { control: 'inline-radio', options: ['bottom', 'top', 'left', 'right'] },
    buttonPosition: {
      control: 'inline-radio',
      options: ['bottom-right', 'bottom-left', 'top-right', 'top-left'],
    },
  },
  render: (args, context) => (
    <div className="demo">
      <p>The app is here. The dock floats above it.</p>
      <FetchCacheDevtools {...args} cache={sceneOf(context).cache} />
    </div>
  ),
} satisfies Meta<FetchCacheDevtoolsProps>

export const Closed: Story = {
  async play() {
    const dock = await devtools()
    await expect(dock.getByRole('button', { name: 'Open fetch-cache devtools' })).toBeVisible()
    await expect(dock.queryByRole('grid')).toBeNull()
  },
}

export const ClosedWhileOffline: Story = {
  async play(context) {
    sceneOf(context).cache.setMode('offline')
    await (await devtools()).findByRole('button', { name: /now offline/ })
  },
}

export const Open: Story = {
  async play() {
    const dock = await devtools()
    await userEvent.click(dock.getByRole('button', { name: /^Open/ }))
    await dock.findByRole('row', { name: /\/api\/profile/ })
  },
}

export const AtTheSide: Story = { ...Open, args: { position: 'right', theme: 'dark' } }

export const ClosedWithAnOverride: Story = {
  async play() {
    const dock = await devtools()
    await userEvent.click(dock.getByRole('button', { name: /^Open/ }))
    await userEvent.click(await dock.findByRole('button', { name: 'New override' }))
    await enter('Requests to', '/api/*')
    await enter('Delay, ms', '2000')
    await userEvent.click(dock.getByRole('button', { name: 'Add override' }))
    await userEvent.click(dock.getByRole('button', { name: 'Close devtools' }))
    await expect(await dock.findByText('1 override is on')).toBeVisible()
  },
}
