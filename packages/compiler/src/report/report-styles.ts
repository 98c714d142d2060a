export const REPORT_STYLES = `
:root { color-scheme: light dark; --text: #1f2328; --muted: #59636e; --line: #d8dee4; --page: #f6f8fa; --card: #fff; --bad: #b3261e; --good: #17692f }
@media (prefers-color-scheme: dark) {
  :root { --text: #e6edf3; --muted: #9aa4af; --line: #39414b; --page: #0d1117; --card: #161b22; --bad: #ff948c; --good: #6fdd8b }
}
* { box-sizing: border-box }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
main { max-width: 76rem; margin: auto; padding: 2rem 1rem 4rem }
h1 { margin: 0; font-size: 1.6rem }
h2 { margin: 2.2rem 0 .6rem; font-size: 1.15rem }
h3 { margin: 0; font: 600 1rem/1.5 ui-monospace, monospace }
p { margin: .2rem 0 }
a { color: inherit }
nav { display: flex; flex-wrap: wrap; gap: .5rem; margin-top: 1rem }
nav a, .step { padding: .1rem .65rem; border: 1px solid var(--line); border-radius: 1rem; background: var(--card); font-size: .85rem; font-weight: 500; text-decoration: none; white-space: nowrap }
.major, .problems h2, del { color: var(--bad) }
ins { color: var(--good); text-decoration: none }
.versions { font-size: 1.1rem }
.muted, figcaption { color: var(--muted) }
figcaption { font-size: .8rem }
.card, article { padding: .9rem 1rem; border: 1px solid var(--line); border-radius: .5rem; background: var(--card) }
ul.card { margin: 0; padding-left: 2rem }
article { display: flex; flex-wrap: wrap; gap: .6rem 1.2rem; margin-bottom: .5rem; break-inside: avoid }
.about { flex: 1 1 14rem }
.pictures { display: flex; flex-wrap: wrap; gap: .6rem 1.2rem; max-width: 100% }
figure { margin: 0; max-width: 100% }
.strips { display: grid; grid-template-columns: auto auto; overflow-x: auto; border: 1px solid var(--line); border-radius: .4rem; print-color-adjust: exact }
.light, .dark { display: flex; align-items: center; gap: 10px; padding: 8px 12px }
.light { background: #fff; color: #1f2328 }
.dark { background: #1f2328; color: #fff }
.strips svg { flex: none }
.missing { width: 326px; max-width: 100%; margin: 0; padding: .55rem .8rem; border: 1px dashed var(--line); border-radius: .4rem }
@media (max-width: 26rem) { .strips { grid-template-columns: auto } }
.symbols { position: absolute }
pre { white-space: pre-wrap }
details { margin-top: 2rem; color: var(--muted) }
`;
