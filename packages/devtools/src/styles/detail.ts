export const DETAIL_STYLES = `
.split { position: relative; flex: 1; display: flex; min-height: 0 }
.detail { display: flex; flex-direction: column; width: clamp(360px, 44%, 680px);
  border-left: 1px solid var(--edge); background: var(--bg) }
.detail-head { flex: none; display: flex; align-items: center; height: 24px; padding: 0 4px 0 12px;
  border-bottom: 1px solid var(--line); background: var(--chrome) }
.detail-head h2 { flex: 1; min-width: 0; overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
.detail-body { flex: 1; overflow: auto; overscroll-behavior: contain; overflow-wrap: anywhere }
.verdict { margin: 10px 12px; padding: 6px 10px; border-radius: 4px; font-variant-numeric: tabular-nums }
.actions { display: flex; flex-wrap: wrap; gap: 6px; margin: 0 12px 10px }
summary { display: block; cursor: pointer }
summary::-webkit-details-marker { display: none }
summary::before { content: ""; display: inline-block; width: 6px; height: 8px; margin-right: 8px;
  background: var(--muted); clip-path: polygon(0 0, 100% 50%, 0 100%) }
[open] > summary::before { rotate: 90deg }
summary:hover { background: var(--hover) }
.section { position: relative; border-top: 1px solid var(--line) }
.section > summary { padding: 4px 12px; font-weight: 600 }
.section > div { padding: 0 12px 8px 26px }
.tip > summary { color: var(--amber) }
.facts { display: grid; grid-template-columns: minmax(80px, 26%) 1fr; gap: 2px 12px }
.facts dt { color: var(--muted) }
.facts .tag { white-space: normal }
.links { padding: 0; list-style: none; overflow-wrap: anywhere }
.links .link { min-width: 0 }
.links li { display: flex; align-items: baseline; gap: 8px; padding: 3px 0 }
.raw { position: absolute; top: 1px; right: 8px; background: var(--bg) }
.json, pre, code { font: var(--mono) }
pre { white-space: pre-wrap }
code { white-space: pre-wrap; padding: 2px 8px; border: 1px solid var(--line);
  border-radius: 4px; background: var(--chrome); user-select: all }
.snippet { display: flex; align-items: center; gap: 4px; margin-top: 6px }
.snippet .link { flex: none }
.remedy { margin: -4px 22px 10px }
.json { margin-left: -14px }
.json summary { outline-offset: 0; overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
.leaf, .branch, .json .link { padding-left: 14px }
canvas { display: block; max-width: 100%; max-height: 240px; margin-bottom: 4px;
  background: repeating-conic-gradient(var(--line) 0 25%, var(--bg) 0 50%) 0 0 / 16px 16px }
@container panel (width < 720px) {
  .detail { position: absolute; inset: 0; width: auto; border: 0 }
  .detail-head { height: 30px }
  .split.open .list { visibility: hidden }
  .toolbar:has(~ .split.open), .result:has(~ .split.open) { display: none }
}
`
