/** One HTML file that needs no network. Data is in it only as JSON, and reaches the screen only as text. */

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { digestOf } from '../../values/crypto.ts';
import { unicodeEscape } from '../../values/text.ts';
import { graphSize } from '../quantities.ts';
import { PAGE_SCRIPT } from './page-script.ts';
import type { Picture } from './picture.ts';

const STYLE = `
:root { color-scheme: light dark; --paper: #fff; --panel: #f6f7f9; --ink: #1f2430; --faint: #69707d; --rule: #dcdfe5 }
@media (prefers-color-scheme: dark) {
  :root { --paper: #16181d; --panel: #1e2128; --ink: #e4e6eb; --faint: #9aa1ad; --rule: #343944 }
}
body { margin: 0; height: 100vh; display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) 290px;
  font: 14px/1.45 system-ui, sans-serif; color: var(--ink); background: var(--paper) }
header { grid-column: 1 / 3; display: flex; gap: 16px; align-items: baseline; padding: 10px 16px;
  border-bottom: 1px solid var(--rule) }
h1 { flex: 1; margin: 0; font: 600 14px ui-monospace, monospace; white-space: nowrap; overflow: hidden;
  text-overflow: ellipsis }
h2 { margin: 18px 0 6px; font-size: 12px; text-transform: uppercase; letter-spacing: 0.05em; color: var(--faint) }
aside { padding: 0 16px 16px; overflow: auto; background: var(--panel); border-left: 1px solid var(--rule) }
label { display: flex; justify-content: space-between; margin: 6px 0 }
select { width: 170px; font: inherit }
table { width: 100%; border-collapse: collapse }
td { padding: 2px 8px 2px 0; vertical-align: top; overflow-wrap: anywhere; white-space: pre-wrap }
#size, #details td:first-child, #legend td:last-child { color: var(--faint) }
#details td:first-child { width: 105px }
#legend td:first-child { width: 14px }
#legend td:last-child { text-align: right }`;

const BODY = `
<header><h1 id="title"></h1><span id="size"></span></header>
<main id="graph"></main>
<aside>
  <h2>Show</h2>
  <label>Caption <select id="caption"></select></label>
  <label>Layout <select id="layout"></select></label>
  <h2>Labels</h2><table id="legend"></table>
  <h2 id="chosen">Click a vertex or an edge</h2><table id="details"></table>
</aside>`;

export function pictureSize({ nodes, links, isCut }: Picture): string {
  return graphSize(nodes.length, links.length) + (isCut ? ' (only a part: there are too many to draw)' : '');
}

export function pageOf(picture: Picture, title: string): string {
  const load = createRequire(import.meta.url);
  const library = readFileSync(load.resolve('cytoscape/dist/cytoscape.min.js'), 'utf8');
  const { nodes, links } = picture;
  const data = JSON.stringify({ title, size: pictureSize(picture), nodes, links }).replace(
    /[<>&]/g,
    unicodeEscape,
  );

  const hashOf = (script: string) => `'sha256-${digestOf('sha256', script).toString('base64')}'`;
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src ${hashOf(library)} ${hashOf(PAGE_SCRIPT)}`;

  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width">
<title>gremsh</title>
<style>${STYLE}</style>
</head>
<body>${BODY}
<script type="application/json" id="data">${data}</script>
<script>${library}</script>
<script>${PAGE_SCRIPT}</script>
</body>
</html>
`;
}
