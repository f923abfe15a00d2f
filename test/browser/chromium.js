import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

export const PROGRAM = fileURLToPath(new URL('../../bin/gremsh.js', import.meta.url));

export const scratch = mkdtempSync(join(tmpdir(), 'gremsh-browser-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** The browser that `CHROMIUM` names, or else one on the PATH. */
export function launch() {
  const folders = process.env.PATH.split(delimiter);
  const places = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );

  const executablePath = process.env.CHROMIUM ?? places.find(existsSync);
  if (!executablePath) throw new Error('this needs Chromium: install it, or set CHROMIUM to its path');
  return chromium.launch({ executablePath });
}

/** Opens the page that `:view` writes, offline, and notes whatever a page of data should never do. */
export async function openView(browser, sample, traversal, options = {}) {
  const path = join(scratch, 'view.html');
  execFileSync(process.execPath, [PROGRAM, sample, '-c', `:view ${traversal} > "${path}"`]);

  const page = await browser.newPage({ offline: true, viewport: { width: 1100, height: 620 }, ...options });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => request.url().startsWith('file:') || faults.push(request.url()));

  await page.goto(pathToFileURL(path).href);
  return { page, faults };
}

export const captions = (page) => page.evaluate(() => cy.nodes().map((node) => node.data('caption')));

export async function clickVertex(page, caption) {
  const position = await page.evaluate(
    (wanted) =>
      cy
        .nodes()
        .filter((node) => node.data('caption') === wanted)
        .renderedPosition(),
    caption,
  );
  await page.locator('#graph').click({ position });
  await page.locator('#details tr').first().waitFor();
}
