import { FetchCacheDevtoolsPanel } from '@fetch-cache/devtools/production'
import type { StoryObj } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import { configure, fireEvent, userEvent, waitFor, within } from 'storybook/test'
import type { Scene } from './scenes.js'

configure({ asyncUtilTimeout: 15_000 })

export interface PanelArgs {
  theme: 'light' | 'dark' | 'system'
  narrow: boolean
}

export type PanelStory = StoryObj<PanelArgs>
type Queries = ReturnType<typeof within>

export function sceneOf(context: { loaded: Record<string, unknown> }): Scene {
  return context.loaded.scene as Scene
}

export function loads(create: () => Scene | Promise<Scene>): () => Promise<{ scene: Scene }> {
  return async () => ({ scene: await create() })
}

export const panelMeta = {
  args: { theme: 'light', narrow: false },
  argTypes: { theme: { control: 'inline-radio', options: ['light', 'dark', 'system'] } },
  render: ({ theme, narrow }: PanelArgs, context: Parameters<typeof sceneOf>[0]): ReactElement => (
    <div className={narrow ? 'frame narrow' : 'frame'}>
      <FetchCacheDevtoolsPanel cache={sceneOf(context).cache} theme={theme} />
    </div>
  ),
} as const

/** Queries inside the devtools' shadow tree, which Testing Library does not enter by itself. */
export async function devtools(): Promise<Queries> {
  return waitFor(() => {
    const shadow = document.querySelector('fetch-cache-devtools')?.shadowRoot
    const root = shadow?.querySelector<HTMLElement>('.root:not(:empty)')
    if (!root) throw new Error('The devtools are not mounted')
    return within(root)
  })
}

/** Opens the details of the first row that matches. */
export async function openRow(name: RegExp): Promise<Queries> {
  const panel = await devtools()
  const [row] = await panel.findAllByRole('row', { name })
  await userEvent.click(row as HTMLElement)
  return within(await panel.findByRole('region', { name: /details$/ }))
}

export async function openTab(name: RegExp): Promise<Queries> {
  const panel = await devtools()
  await userEvent.click(panel.getByRole('tab', { name }))
  return panel
}

/** `userEvent.type` does not reach an input in a shadow tree. */
export async function enter(name: string, value: string): Promise<void> {
  const input = await (await devtools()).findByRole('textbox', { name })
  await fireEvent.input(input, { target: { value } })
}
