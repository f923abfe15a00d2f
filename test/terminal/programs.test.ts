import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { editText, pageText } from '../../src/terminal/programs.ts';
import { folderWith } from '../support/program.ts';

function setVariables(variables) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

test.each([
  ['bare', (path) => path],
  ['quoted', (path) => `"${path}"`],
])('an editor may have arguments, and spaces in its %s path', (_, spelled) => {
  const tools = join(folderWith(), 'My Tools (x86)');
  const [program, script] = [join(tools, 'node'), join(tools, 'edit.cjs')];
  mkdirSync(tools);
  symlinkSync(process.execPath, program);
  writeFileSync(script, "require('node:fs').appendFileSync(process.argv[2], '.out()\\r\\n.count()\\r\\n')");
  setVariables({ VISUAL: `${spelled(program)} "${script}"`, TMPDIR: tools });

  expect(editText('g.V()')).toBe('g.V()\n.out()\n.count()');
});

test('an editor that fails is named, with the variable that chose it', () => {
  setVariables({ VISUAL: 'exit 3 ||' });
  expect(() => editText('')).toThrow('the editor (exit 3 ||) failed; $VISUAL chooses it');
});

test('a pager that cannot be started leaves the text to be printed', () => {
  setVariables({ PAGER: 'exit 126' });
  expect(pageText('a')).toBe(false);
});
