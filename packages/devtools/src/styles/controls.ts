export const CONTROL_STYLES = `
button, input, select, textarea { font: inherit; color: inherit }
button { padding: 0; border: 0; background: none; cursor: pointer; text-align: inherit }
:disabled { opacity: .5; cursor: default }
input[placeholder], textarea, select, .button { height: 24px; padding: 0 8px; border: 1px solid var(--edge);
  border-radius: 4px; background: var(--bg) }
input[placeholder] { min-width: 0; text-overflow: ellipsis }
input[aria-invalid=true] { border-color: var(--red); outline-color: var(--red) }
::placeholder { color: var(--muted); opacity: 1 }
select { padding: 0 4px }
.button { flex: none; white-space: nowrap }
:is(.button, .tool):enabled:hover { background: var(--hover); color: var(--text) }
.tool { flex: none; display: grid; place-items: center; width: 26px; height: 24px; border-radius: 4px;
  color: var(--muted) }
.named { display: flex; gap: 4px; width: auto; margin-left: 4px; padding: 0 5px; color: inherit }
.primary { border-color: var(--blue); color: var(--blue); font-weight: 500 }
[role=radiogroup] { display: flex; padding: 1px; border-radius: 5px; background: var(--line) }
[role=radiogroup] label { position: relative; display: flex; white-space: nowrap }
[role=radiogroup] input { position: absolute; inset: 0; width: 100%; height: 100%; opacity: 0; cursor: pointer }
[role=radiogroup] input + span { padding: 2px 8px; border-radius: 4px; color: var(--muted) }
[role=radiogroup] :is(:hover, :checked) + span { color: var(--text) }
[role=radiogroup] :checked + span { background: var(--bg) }
[role=radiogroup] .amber :checked + span { color: var(--tone) }
[role=radiogroup] :focus-visible + span { outline: 2px solid var(--blue); outline-offset: -2px }
.address { display: flex; min-width: 0; white-space: nowrap }
.address > b { flex: none; white-space: pre }
.address > span { direction: rtl; overflow: hidden; text-overflow: ellipsis }
.link { color: var(--blue); outline-offset: 0 }
.link:hover { text-decoration: underline }
.check { display: flex; align-items: center; gap: 5px; padding: 0 5px; height: 24px;
  white-space: nowrap; cursor: pointer }
.check input { accent-color: var(--blue); outline-offset: 1px }
.icon { flex: none; width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.3;
  stroke-linecap: round; stroke-linejoin: round }
.badge, .tag, .count { display: inline-block; padding: 0 6px; border-radius: 4px; font-size: 11px;
  line-height: 16px; white-space: nowrap }
.badge { flex: none; color: var(--tone); font-weight: 500 }
.badge, .banner, .result, .verdict { background: color-mix(in srgb, var(--mark) 14%, var(--bg)) }
.tag { margin-right: 4px; color: var(--muted); box-shadow: inset 0 0 0 1px var(--line) }
.count { padding: 0 5px; border-radius: 8px; background: var(--line); color: var(--text) }
.bar { display: inline-block; height: 4px; border-radius: 2px; background: var(--line); overflow: hidden }
.bar > span { display: block; height: 100%; background: var(--mark) }
@media (forced-colors: active) { .bar > span { background: Highlight } :checked + span { outline: 1px solid } }
`
