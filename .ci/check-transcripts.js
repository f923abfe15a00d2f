// Replays a file of the Gremlin Console's recorded answers, less the statements that need a graph computer.
// Usage: node .ci/check-transcripts.js FOLDER NAME PERCENT
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const NEEDS_COMPUTER = /\bwithComputer\(|\.compute\(|VertexProgram\b/;

/** What follows such a statement in its case builds on it. */
function beforeComputer(statements) {
  const first = statements.findIndex(({ input }) => NEEDS_COMPUTER.test(input));
  return first === -1 ? statements : statements.slice(0, first);
}

const countOf = (cases) => cases.reduce((sum, { statements }) => sum + statements.length, 0);

const [folder, name, percent] = process.argv.slice(2);
const recorded = readFileSync(join(folder, name), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const kept = recorded
  .map((each) => ({ ...each, statements: beforeComputer(each.statements) }))
  .filter(({ statements }) => statements.length > 0);
console.log(
  `${name}: ${countOf(recorded) - countOf(kept)} statements left out, as they need a graph computer`,
);

const scratch = mkdtempSync(join(tmpdir(), 'gremsh-transcripts-'));
const file = join(scratch, name);
writeFileSync(file, kept.map((each) => JSON.stringify(each)).join('\n'));

const { status } = spawnSync(process.execPath, [join(folder, 'check.mjs'), file, '--min', percent], {
  stdio: 'inherit',
});
rmSync(scratch, { recursive: true });
process.exit(status ?? 1);
