import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { api } from './server/vite-plugin.js'

const { CI, DISPLAY, WAYLAND_DISPLAY } = process.env
// Without a display, the system's opener may start a text browser in this terminal.
const hasDisplay = process.platform !== 'linux' || !!(DISPLAY || WAYLAND_DISPLAY)

export default defineConfig({
  plugins: [react(), api({ latencyMs: 200 })],
  server: { host: '127.0.0.1', open: hasDisplay && !CI },
})
