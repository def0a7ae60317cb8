const LIGHT = `color-scheme: light;
  --bg: #fff; --chrome: #f6f7f9; --hover: #eef0f4; --selected: #e4edfd;
  --line: #dfe2e8; --edge: #c3c8d2; --text: #1c2027; --muted: #565e6c;
  --green: #11692f; --amber: #7d5200; --orange: #a23c08; --blue: #1553bd;
  --purple: #7434b8; --red: #b3211c;`

const DARK = `color-scheme: dark;
  --bg: #1b1d22; --chrome: #23262c; --hover: #2a2e36; --selected: #22324d;
  --line: #343842; --edge: #4b515e; --text: #e4e7ec; --muted: #a8b0bd;
  --green: #6fd493; --amber: #ecc560; --orange: #ffab7a; --blue: #8fbcff;
  --purple: #d0adff; --red: #ffa099;`

// From inside a shadow tree, `!important` outranks even the page's own `!important`.
// Lengths are in px throughout, because `rem` follows the page's root font size.
export const HOST_STYLES = `
:host { all: initial !important; direction: ltr !important }
:host::before, :host::after { content: none !important }
.root { ${LIGHT}
  --mono: 11.5px/18px ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace;
  font: 12px/18px Inter, system-ui, sans-serif; color: var(--text);
  scrollbar-color: var(--edge) transparent; -webkit-text-size-adjust: 100% }
.root[data-theme=dark] { ${DARK} }
@media (prefers-color-scheme: dark) { .root:not([data-theme=light]) { ${DARK} } }
* { box-sizing: border-box; margin: 0; scrollbar-width: thin }
:focus-visible { outline: 2px solid var(--blue); outline-offset: -2px }
b, h2 { font-size: inherit; font-weight: 600 }
.green { --tone: var(--green); --mark: #2fa457 }
.amber { --tone: var(--amber); --mark: #dba617 }
.orange { --tone: var(--orange); --mark: #e8682a }
.blue { --tone: var(--blue); --mark: #3f83ee }
.purple { --tone: var(--purple); --mark: #9b5fe0 }
.red { --tone: var(--red); --mark: #e5484d }
.grey { --tone: var(--muted); --mark: #8a93a2 }
.toned { color: var(--tone) }
.muted { color: var(--muted) }
`

// In a parent without a height of its own, `100%` is `auto`, which gives the intrinsic size.
export const EMBEDDED_STYLES = `
:host { display: block !important; position: relative !important; width: 100% !important;
  height: 100% !important; contain: strict !important; contain-intrinsic-size: 800px 440px !important }
.root { position: absolute; inset: 0 }
`
