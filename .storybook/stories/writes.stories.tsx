import { live } from '@fetch-cache/core/live'
import { createOutbox } from '@fetch-cache/core/outbox'
import type { Meta } from '@storybook/react-vite'
import { userEvent } from 'storybook/test'
import { devtools, loads, panelMeta, sceneOf, type PanelArgs, type PanelStory } from './frame.js'
import { createScene } from './scenes.js'

export default {
  ...panelMeta,
  title: 'Writes',
  loaders: loads(() => createScene({ name: 'shop' })),
} satisfies Meta<PanelArgs>

/** A story of an app with a live stream, and an outbox that holds a POST to each of `urls`. */
function withWrites(urls: string[], shown: RegExp): PanelStory {
  return {
    async beforeEach(context) {
      const { cache } = sceneOf(context)
      const stop = live('/api/events', { cache })
      const outbox = createOutbox({ cache })
      for (const url of urls) await outbox.add(url, { method: 'POST' })
      return async () => {
        stop()
        for (const { id } of await outbox.list()) await outbox.discard(id)
        await outbox.close()
      }
    },
    async play() {
      const panel = await devtools()
      await userEvent.click(await panel.findByRole('tab', { name: /Writes/ }))
      await panel.findByText('open')
      await panel.findByText(shown)
    },
  }
}

export const Queue = withWrites(['/api/drafts', '/api/reports', '/api/orders'], /answered 503/)

export const Dark: PanelStory = { ...Queue, args: { theme: 'dark' } }

export const Narrow: PanelStory = { ...Queue, args: { narrow: true } }

export const Empty = withWrites([], /No write is waiting/)
