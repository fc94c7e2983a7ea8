/** The viewer page's style sheet. */
export const STYLE = `
:root { color-scheme: light dark; --paper: #f6f7f9; --ink: #1c2128; --soft: #59636e; --rule: #d1d7de }
@media (prefers-color-scheme: dark) {
  :root { --paper: #1c2128; --ink: #e8ecf1; --soft: #9fa9b5; --rule: #3d444d }
}
[hidden] { display: none !important }
body {
  margin: 0; height: 100dvh; display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) 16rem;
  font: 14px/1.45 system-ui, sans-serif; background: var(--paper); color: var(--ink);
}
header {
  grid-column: 1 / -1; display: flex; flex-wrap: wrap; gap: 8px 16px; align-items: center;
  padding: 8px 16px; border-bottom: 1px solid var(--rule);
}
header > div { display: flex; gap: 2px }
h1 { flex: 1 1 14rem; margin: 0; font-size: 16px; overflow-wrap: anywhere }
small { margin-left: 8px; font-size: 14px; font-weight: normal; color: var(--soft) }
button {
  min-width: 36px; padding: 6px 12px; border: 1px solid var(--rule); border-radius: 6px;
  font: inherit; color: inherit; background: none; cursor: pointer;
}
button:hover { border-color: var(--soft) }
button[aria-pressed=true] { background: var(--ink); color: var(--paper) }
main { overflow: hidden; background: #fff; cursor: grab; touch-action: none; user-select: none }
main > svg { display: block; width: 100%; height: 100% }
main.over-item { cursor: pointer }
main.focused [data-item]:not([data-lit]) { stroke-opacity: .15; fill-opacity: .15 }
aside { padding: 0 16px; border-left: 1px solid var(--rule); overflow: auto; overflow-wrap: anywhere }
h2 { font-size: 15px }
ul { padding: 0; list-style: none }
i { display: inline-block; width: 18px; height: 10px; margin-right: 8px; outline: 1px solid var(--rule) }
#help { color: var(--soft) }
#details:not(:empty) + #help { display: none }
dl { display: grid; grid-template-columns: auto 1fr; gap: 6px 10px }
dd { margin: 0 }
kbd { padding: 0 5px; border: 1px solid var(--rule); border-radius: 4px }
@media (max-width: 700px) {
  body { grid-template: auto minmax(0, 1fr) 25dvh / minmax(0, 1fr) }
  aside { border-left: 0; border-top: 1px solid var(--rule) }
}
`;
