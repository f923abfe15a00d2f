/** Runs in the browser. It sets `textContent` and never markup. */
export const PAGE_SCRIPT = `
const byId = (id) => document.getElementById(id);
const { title, size, nodes, links } = JSON.parse(byId('data').textContent);
document.title = byId('title').textContent = title;
byId('size').textContent = size;

const PALETTE = ['#4c8bf5', '#f2a03d', '#3fb27f', '#e5646e', '#a47be8', '#2fb5c9', '#d871b8', '#a3a832'];
const EDGE_PALETTE = ['#8d96a5', '#b58fd9', '#d9a35f', '#6fb8a0', '#d98b93', '#74a5d9'];
const isCrowded = links.length > 30;
const pageColour = (name) => getComputedStyle(document.body).getPropertyValue(name).trim();

function addRow(table, texts) {
  const row = table.insertRow();
  for (const text of texts) row.insertCell().textContent = text;
  return row;
}

function colourLabels(items, palette, mark) {
  const counts = new Map();
  for (const { label } of items) counts.set(label, (counts.get(label) ?? 0) + 1);

  return new Map([...counts].map(([label, count], position) => {
    const colour = palette[position] ?? 'hsl(' + Math.round((position * 137.5) % 360) + ', 55%, 55%)';
    if (label !== '') addRow(byId('legend'), [mark, label, count]).cells[0].style.color = colour;
    return [label, colour];
  }));
}

const nodeColours = colourLabels(nodes, PALETTE, '●');
const linkColours = colourLabels(links, EDGE_PALETTE, '→');

const cy = cytoscape({
  container: byId('graph'),
  maxZoom: 2,
  elements: [
    ...nodes.map((item, n) => ({ data: { id: 'n' + n, item, caption: '', colour: nodeColours.get(item.label) } })),
    ...links.map((item, n) => ({
      data: {
        id: 'e' + n, source: 'n' + item.from, target: 'n' + item.to,
        item, caption: item.label, colour: linkColours.get(item.label),
      },
    })),
  ],
  style: [
    { selector: 'node, edge', style: {
      color: pageColour('--ink'), 'text-outline-color': pageColour('--paper'), 'text-outline-width': 2,
      'text-wrap': 'ellipsis', 'text-max-width': 140, 'font-family': 'system-ui, sans-serif',
    } },
    { selector: 'node', style: {
      label: 'data(caption)', 'background-color': 'data(colour)', width: 26, height: 26,
      'font-size': nodes.length > 100 ? 20 : 13, 'text-valign': 'bottom', 'text-margin-y': 3,
    } },
    { selector: 'edge', style: {
      width: nodes.length > 100 ? 3 : 1.5, 'curve-style': 'bezier', 'line-color': 'data(colour)', 'line-opacity': isCrowded ? 0.7 : 1,
      'target-arrow-shape': 'triangle', 'target-arrow-color': 'data(colour)',
      color: pageColour('--faint'), 'font-size': 9, 'text-rotation': 'autorotate',
    } },
    { selector: isCrowded ? 'edge:selected' : 'edge', style: { label: 'data(caption)' } },
    { selector: 'node:selected', style: { 'border-width': 3, 'border-color': pageColour('--ink') } },
    { selector: 'edge:selected, edge.near', style: { width: 4, 'line-opacity': 1 } },
  ],
});

/** Fills a menu, and acts on its choice now and whenever it changes. */
function offer(menu, choices) {
  for (const [name] of choices) menu.add(new Option(name));
  menu.onchange = () => choices[menu.selectedIndex][1]();
  menu.onchange();
}

const valueOf = (item, key) => item.properties.find(([name]) => name === key)?.[1];
const bestCaption = (item) => ['name', 'code', 'title'].map((key) => valueOf(item, key)).find(Boolean) ?? item.id;
const captioned = (captionOf) => () =>
  cy.batch(() => cy.nodes().forEach((node) => void node.data('caption', captionOf(node.data('item')))));
const keys = [...new Set(nodes.flatMap((item) => item.properties.map(([key]) => key)))];

offer(byId('caption'), [
  ['(automatic)', captioned(bestCaption)],
  ['(id)', captioned((item) => item.id)],
  ['(label)', captioned((item) => item.label)],
  ...keys.map((key) => [key, captioned((item) => valueOf(item, key) ?? '')]),
]);

/** A force layout knows nothing of the window's shape or of captions, so this widens it and parts what overlaps. */
function spread() {
  const boxes = cy.nodes().map((node) => {
    const { w, h } = node.boundingBox();
    return { x: node.position('x') * Math.sqrt(cy.width() / cy.height()), y: node.position('y'), w: w + 6, h: h + 6 };
  });

  for (let round = 0; round < 60; round++) {
    boxes.forEach((a, position) => boxes.slice(0, position).forEach((b) => {
      const overlap = { x: (a.w + b.w) / 2 - Math.abs(a.x - b.x), y: (a.h + b.h) / 2 - Math.abs(a.y - b.y) };
      const axis = overlap.x < overlap.y ? 'x' : 'y';
      const push = (a[axis] < b[axis] ? -0.5 : 0.5) * Math.max(0, overlap[axis]);
      a[axis] += push;
      b[axis] -= push;
    }));
  }
  cy.nodes().positions((_, position) => boxes[position]);
  cy.fit(undefined, 30);
}

const laidOut = (options) => () => cy.layout({ animate: false, padding: 30, ...options }).run();
offer(byId('layout'), [
  ['force', laidOut({ name: 'cose', nodeRepulsion: () => 400000, idealEdgeLength: () => 70, stop: spread })],
  ['layers', laidOut({ name: 'breadthfirst', directed: true })],
  ['rings', laidOut({ name: 'concentric', minNodeSpacing: 30 })],
  ['circle', laidOut({ name: 'circle' })],
]);

cy.on('select', 'node, edge', ({ target }) => {
  const { id, label, properties } = target.data('item');
  cy.edges().removeClass('near');
  target.connectedEdges().addClass('near');

  byId('chosen').textContent = target.isNode() ? 'Vertex' : 'Edge';
  byId('details').replaceChildren();
  for (const pair of [['id', id], ['label', label], ...properties]) addRow(byId('details'), pair);
});
`;
