export const DOCK_STYLES = `
:host { display: contents !important }
.root { display: contents }
.layer { all: unset; position: fixed; top: 0; left: 0; z-index: 2147483647 }
@media print { .layer { display: none } }
.launcher { position: fixed; display: flex; align-items: center; gap: 6px; height: 40px; padding: 0 9px;
  border: 1px solid var(--edge); border-radius: 20px; background: var(--bg); color: var(--blue);
  box-shadow: 0 2px 8px #0003 }
.launcher:hover { background: var(--hover) }
.launcher .icon { width: 20px; height: 20px }
[data-corner^=bottom] { bottom: 12px } [data-corner^=top] { top: 12px }
[data-corner$=right] { right: 12px } [data-corner$=left] { left: 12px }
.reminder { position: fixed; top: 0; left: 50%; translate: -50%; gap: 12px; border: 1px solid var(--mark);
  border-top: 0; border-radius: 0 0 6px 6px; white-space: nowrap; box-shadow: 0 2px 8px #0003 }
.dock { position: fixed; inset: 0; border: 0 solid var(--edge); box-shadow: 0 0 16px #0002 }
.dock > [role=separator] { position: absolute; inset: 0; z-index: 4; touch-action: none;
  user-select: none; outline: 0 }
.dock > [role=separator]:is(:hover, :active, :focus-visible) { background: var(--blue) }
[data-edge=bottom], [data-edge=top] { max-height: calc(100% - 40px) }
[data-edge=left], [data-edge=right] { max-width: calc(100% - 40px) }
.dock[data-edge=bottom] { top: auto; border-top-width: 1px }
.dock[data-edge=top] { bottom: auto; border-bottom-width: 1px }
.dock[data-edge=left] { right: auto; border-right-width: 1px }
.dock[data-edge=right] { left: auto; border-left-width: 1px }
.dock[data-edge=bottom] > [role=separator] { inset: -4px 0 auto; height: 6px; cursor: ns-resize }
.dock[data-edge=top] > [role=separator] { inset: auto 0 -4px; height: 6px; cursor: ns-resize }
.dock[data-edge=left] > [role=separator] { inset: 0 -4px 0 auto; width: 6px; cursor: ew-resize }
.dock[data-edge=right] > [role=separator] { inset: 0 auto 0 -4px; width: 6px; cursor: ew-resize }
@media (pointer: coarse) { .dock > [role=separator]::before { content: ""; position: absolute; inset: -8px } }
`
