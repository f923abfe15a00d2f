import { execFile } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as gremsh from 'gremsh';
import { expect, test } from 'vitest';
import { SOURCE_OPTIONS, STEPS } from '../../src/bytecode/signatures.ts';
import { examples } from './examples.ts';
import { cases, modern } from './types/everyday.ts';

const require = createRequire(import.meta.url);
const folder = new URL('../../dist/types/', import.meta.url);
const declared = (file) => readFileSync(new URL(file, folder), 'utf8');

/** A project of the files in types/ and the manual's examples. It lies in the package, and so can import it by name. */
function project() {
  const place = fileURLToPath(new URL('../../.cache/library-types', import.meta.url));
  rmSync(place, { recursive: true, force: true });
  cpSync(fileURLToPath(new URL('types', import.meta.url)), place, { recursive: true });

  for (const [position, code] of examples.entries())
    writeFileSync(join(place, `example-${position + 1}.ts`), code);
  return place;
}

test("a strict compiler accepts the everyday traversals and the manual's, and refuses each mistake", async () => {
  const args = [require.resolve('typescript/bin/tsc'), '-p', project()];
  const outcome = await new Promise((resolve) =>
    execFile(process.execPath, args, (error, printed) => resolve({ error, printed })),
  );
  expect(outcome).toMatchObject({ printed: '', error: null });
}, 180_000);

test('the everyday traversals give what their types say', () => {
  for (const [make, wanted] of cases) {
    const first = make(modern().traversal()).next();
    const isShown = typeof wanted === 'string' && /^\w+\[/.test(wanted);
    expect(isShown ? String(first) : first, String(make)).toEqual(wanted);
  }
});

test('the declarations have no any, and import nothing from outside their folder', () => {
  for (const file of ['index.d.ts', ...readdirSync(new URL('api', folder)).map((name) => `api/${name}`)]) {
    const code = declared(file).replace(/\/\*\*.*?\*\//gs, '');
    expect(code, file).not.toMatch(/(?<!')\bany\b(?![<('])/);

    for (const [, from] of code.matchAll(/from '(.*?)'/g))
      expect(from).toMatch(file === 'index.d.ts' ? /^\.\/api\/\w+\.js$/ : /^\.\/\w+\.js$/);
  }
});

test('each row of the signature table is a method, and has a type', () => {
  const g = modern().traversal();
  const steps = declared('api/steps.d.ts');

  for (const [rows, holders] of [
    [STEPS, [g.V(), gremsh.__, gremsh.__.out()]],
    [SOURCE_OPTIONS, [g]],
  ]) {
    for (const name of rows.keys()) {
      expect(steps).toMatch(new RegExp(`^  ${name}[<(]`, 'm'));
      for (const holder of holders) expect(holder[name], name).toBeTypeOf('function');
    }
  }
});

// Whatever is in these lists has been promised. They may grow, and never shrink.
test('the exports are these', () => {
  const values =
    `Barrier Cardinality Column DT Direction DriverRemoteConnection Edge FileError GType GremshError Merge
    Operator Order P PartitionStrategy Path Pick Pop Property QueryError ReadOnlyStrategy RemoteError Scope SeedStrategy
    SubgraphStrategy T TextP TinkerFactory TinkerGraph TypedValue Vertex VertexProperty WithOptions __ bigDecimal double
    evaluate float long mapEdges mapVertices parse serve strategy traversal uuid`.split(/\s+/);
  expect(Object.keys(gremsh).sort()).toEqual(values);
  expect({ ...require('gremsh') }).toEqual({ ...gremsh });

  const types =
    `AnonymousTraversal Bytecode ConnectionOptions DataOf ElementMap Entry Id Predicate RemoteTransaction
    RemoteTraversal RemoteTraversalSource Row ServeOptions Server Strategy Token Transaction Traversal TraversalSource
    Traverser Value`.split(/\s+/);
  const lists = declared('index.d.ts').matchAll(/^export type \{(.*?)\}/gm);
  expect([...lists].flatMap(([, names]) => names.match(/\w+/g)).sort()).toEqual(types);
});
