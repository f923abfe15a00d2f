// `npm run test:gherkin [-- TEXT]`: runs TinkerPop's own scenarios, or those whose names contain TEXT.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const ARTIFACT = 'org.apache.tinkerpop:gremlin-test:3.8.1';

const inCache = (name) => fileURLToPath(new URL(`../../.cache/${name}`, import.meta.url));
const suite = inCache('gremlin-test-3.8.1');

if (!existsSync(suite)) {
  const partial = `${suite}.partial`;
  rmSync(partial, { recursive: true, force: true });

  const settings = {
    artifact: ARTIFACT,
    outputDirectory: partial,
    'mdep.unpack.excludes': '**/*.class',
  };
  const flags = Object.entries(settings).map(([key, value]) => `-D${key}=${value}`);

  // Maven leaves marker files in the folder where it runs.
  mkdirSync(partial, { recursive: true });
  execFileSync('mvn', ['-q', '-B', 'dependency:unpack', ...flags], { cwd: partial, stdio: 'inherit' });
  renameSync(partial, suite);
}

const bundle = inCache('gherkin.js');
await build({
  entryPoints: [fileURLToPath(new URL('suite.ts', import.meta.url))],
  outfile: bundle,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
});

const { runSuite } = await import(bundle);
process.exitCode = runSuite(`${suite}/org/apache/tinkerpop/gremlin`, process.argv[2] ?? '') ? 0 : 1;
