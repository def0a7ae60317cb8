import type { Preview } from '@storybook/react-vite'
import './preview.css'

const preview: Preview = {
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    options: {
      storySort: {
        order: [
          'Panel',
          'Entry',
          'Timeline',
          'Routes',
          'Advice',
          'Overrides',
          'Writes',
          'Dock',
          'Hooks',
        ],
      },
    },
  },
  // The devtools remember their tab and size, which would carry one story into the next.
  beforeEach: () => localStorage.removeItem('fetch-cache-devtools'),
}

export default preview
