// Checks the page of :view in a real browser. Run it with `npm run test:browser`.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { captions, clickVertex, launch, openView } from './chromium.js';

const browser = await launch();
after(() => browser.close());

test('the graph is drawn offline, coloured by label, with captions to choose and properties on a click', async () => {
  const { page, faults } = await openView(browser, 'modern', 'g');
  assert.deepEqual(await captions(page), ['marko', 'vadas', 'lop', 'josh', 'ripple', 'peter']);

  const [marko, vadas, lop] = await page.evaluate(() =>
    cy.nodes().map((node) => node.style('background-color')),
  );
  assert.equal(marko, vadas);
  assert.notEqual(marko, lop);

  await clickVertex(page, 'josh');
  assert.deepEqual(
    await page.locator('#details td').allTextContents(),
    'id 4 label person name josh age 32'.split(' '),
  );

  await page.selectOption('#caption', 'age');
  assert.deepEqual(await captions(page), ['29', '27', '', '32', '', '35']);
  assert.deepEqual(faults, []);
});

test('markup in labels, keys, values and the title shows as text', async () => {
  const markup = '</script><img src=x onerror="window.ran=1"><!--';
  const traversal = `g.addV('${markup}').property('name', '${markup}').property('${markup}', 1)`;
  const { page, faults } = await openView(browser, 'modern', traversal);
  await clickVertex(page, markup);

  assert.equal(await page.locator('#details td', { hasText: markup }).count(), 3);
  assert.equal(await page.locator('img').count(), 0);
  assert.equal(await page.evaluate(() => window.ran), undefined);
  assert.deepEqual(faults, []);
});

test('a large graph is capped, and every layout runs on it', async () => {
  const { page, faults } = await openView(browser, 'air-routes', 'g');
  assert.equal((await captions(page)).length, 250);
  assert.match(await page.textContent('#size'), /only a part/);

  for (const layout of ['layers', 'rings', 'circle']) await page.selectOption('#layout', layout);
  assert.deepEqual(faults, []);
});
