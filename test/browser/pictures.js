// Takes the pictures in docs/images from the real program: `node test/browser/pictures.js`.
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { spawn } from '@lydell/node-pty';
import headless from '@xterm/headless';
import { clickVertex, launch, openView, PROGRAM, scratch } from './chromium.js';

const [cols, rows] = [92, 23];
const TYPED = [
  ':format table\r',
  "g.V().has('airport','country','NZ').order().by('longest',desc).limit(4).\r",
  "  project('code','city','routes').by('code').by('city').by(out('route').count())\r",
  "g.V().has('code','WLG').out('route').has('airport','city','S\t",
  '\t',
];

const imagePath = (name) => fileURLToPath(new URL(`../../docs/images/${name}.png`, import.meta.url));

/** A colour of the 256-colour palette, past the first sixteen. */
function paletteColour(code) {
  const level = (step) => (step === 0 ? 0 : 55 + 40 * step);
  const cube = [36, 6, 1].map((unit) => level(Math.floor((code - 16) / unit) % 6));
  return `rgb(${code >= 232 ? Array(3).fill(8 + 10 * (code - 232)) : cube})`;
}

async function typedScreen() {
  const emulator = new headless.Terminal({ cols, rows, allowProposedApi: true });
  const program = spawn(process.execPath, [PROGRAM, 'air-routes'], {
    cols,
    rows,
    name: 'xterm',
    env: { HOME: scratch },
  });
  program.onData((data) => emulator.write(data));

  await new Promise((resolve) => program.onData((data) => data.includes('gremlin>') && resolve()));
  for (const keys of TYPED) {
    await sleep(1000);
    program.write(keys);
  }
  await sleep(1000);

  const screen = emulator.buffer.active;
  const cells = Array.from({ length: rows * cols }, (_, at) => {
    const cell = screen.getLine(screen.baseY + Math.floor(at / cols)).getCell(at % cols);
    const ink = cell.isFgPalette() ? paletteColour(cell.getFgColor()) : '#e4e6eb';
    const isLit = cell.isInverse() || at === screen.cursorY * cols + screen.cursorX;
    const colours = isLit ? { color: '#16181d', background: ink } : { color: ink };
    return { text: cell.getChars() || ' ', style: { ...colours, fontWeight: cell.isBold() ? 'bold' : '' } };
  });
  program.kill();
  return cells;
}

const cells = await typedScreen();
const browser = await launch();

const terminal = await browser.newPage({ deviceScaleFactor: 2 });
await terminal.setContent(`<pre style="display: inline-grid; grid: auto-flow 18px / repeat(${cols}, 9px);
  padding: 18px; background: #16181d; font: 15px/18px 'DejaVu Sans Mono', monospace"></pre>`);
await terminal.locator('pre').evaluate((screen, all) => {
  for (const { text, style } of all) {
    const cell = screen.appendChild(document.createElement('span'));
    cell.textContent = text;
    Object.assign(cell.style, style);
  }
}, cells);
await terminal.locator('pre').screenshot({ path: imagePath('prompt') });

const traversal = "g.V().has('name','Hunter').in('writtenBy').limit(26).outE('sungBy','writtenBy')";
const { page } = await openView(browser, 'grateful-dead', traversal, { deviceScaleFactor: 1.25 });
await clickVertex(page, 'DARK STAR');
await page.screenshot({ path: imagePath('view') });
await browser.close();
