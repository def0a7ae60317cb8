import type { Meta } from '@storybook/react-vite'
import { expect, userEvent } from 'storybook/test'
import { devtools, enter, loads, panelMeta, sceneOf } from './frame.js'
import type { PanelArgs, PanelStory } from './frame.js'
import { typicalScene } from './scenes.js'

export default {
  ...panelMeta,
  title: 'Overrides',
  loaders: loads(typicalScene),
} satisfies Meta<PanelArgs>

async function fill(fields: Record<string, string>): Promise<void> {
  await userEvent.click((await devtools()).getByRole('button', { name: 'New override' }))
  for (const [name, value] of Object.entries(fields)) await enter(name, value)
}

async function add(fields: Record<string, string>): Promise<void> {
  await fill(fields)
  await userEvent.click((await devtools()).getByRole('button', { name: 'Add override' }))
}

export const Form: PanelStory = {
  async play() {
    await fill({ 'Requests to': '/api/todos*', 'Delay, ms': '2000' })
    await expect((await devtools()).getByRole('form', { name: 'Override' })).toBeVisible()
  },
}

export const NarrowForm: PanelStory = { ...Form, args: { narrow: true, theme: 'dark' } }

export const WrongField: PanelStory = {
  async play() {
    await add({ 'Requests to': '/api/todos*', Status: '5000' })
    await expect(await (await devtools()).findByRole('alert')).toHaveTextContent(/200 to 599/)
  },
}

export const On: PanelStory = {
  async play(context) {
    await add({ 'Requests to': '/api/todos*', 'Delay, ms': '2000', Status: '503' })
    await add({ 'Requests to': '/api/balance', Headers: 'Cache-Control: max-age=60' })
    await sceneOf(context).get('/api/balance')
    await (await devtools()).findByRole('row', { name: /balance overridden/ })
  },
}

export const Dark: PanelStory = { ...On, args: { theme: 'dark' } }

export const Narrow: PanelStory = { ...On, args: { narrow: true } }
