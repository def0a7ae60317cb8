/** In the top layer, no z-index, transform or overflow of the page's can cover or move it. */
export function raise(layer: HTMLElement | null): void {
  if (!layer?.isConnected || !layer.showPopover) return
  layer.popover = 'manual'
  layer.showPopover()
}
