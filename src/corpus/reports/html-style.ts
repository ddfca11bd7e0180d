export const STYLE = `
:root {
  color-scheme: light dark;
  --text: #1f2328; --soft: #59636e; --page: #fff; --panel: #f6f8fa; --edge: #d1d9e0;
  --bad: #c4202b; --good: #1a7f37; --removed: #ffebe9; --added: #dafbe1;
}
@media (prefers-color-scheme: dark) {
  :root {
    --text: #e6edf3; --soft: #9198a1; --page: #0d1117; --panel: #151b23; --edge: #3d444d;
    --bad: #ff7b72; --good: #3fb950; --removed: #42191c; --added: #12321d;
  }
}
body {
  max-width: 80rem; margin: 2rem auto; padding: 0 1rem;
  font: 15px/1.5 system-ui, sans-serif; color: var(--text); background: var(--page);
}
h1, h2, h3, h4, p, figure { margin: 0; }
h2 { margin: 2rem 0 0.5rem; font-size: 1.15rem; }
h3 { font-size: 1rem; overflow-wrap: anywhere; }
h4 { margin: 1rem 0 0.4rem; }
a { color: inherit; }
summary { cursor: pointer; }
.soft, figcaption { color: var(--soft); }
.failed { color: var(--bad); }
.passed, .recorded, .updated { color: var(--good); }
article { margin-bottom: 1rem; padding: 1rem; border: 1px solid var(--edge); border-radius: 6px; }
pre, code { font: 13px/1.45 ui-monospace, Consolas, monospace; }
pre {
  max-height: 28rem; margin: 0.5rem 0 0; padding: 0.5rem; overflow: auto;
  white-space: pre-wrap; overflow-wrap: anywhere; background: var(--panel); border-radius: 6px;
}
pre > * { display: block; text-decoration: none; }
del, mark { color: inherit; background: var(--removed); }
ins { background: var(--added); }
.drawings { display: grid; grid-template-columns: 1fr 1fr; gap: 1rem; }
.frame { position: relative; isolation: isolate; background: #fff; border: 1px solid var(--edge); }
.frame img { display: block; width: 100%; max-height: 80vh; object-fit: contain; }
.frame p { padding: 3rem; text-align: center; color: #59636e; }
.overlay img + img { position: absolute; inset: 0; height: 100%; background: #fff; mix-blend-mode: difference; }
.overlay { filter: invert(1); }
details { margin-top: 0.5rem; }
table { border-collapse: collapse; }
td { padding: 0.1rem 1.5rem 0.1rem 0; overflow-wrap: anywhere; }
td:last-child { text-align: right; white-space: nowrap; }
`;
