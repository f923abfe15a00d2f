import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { examples } from './examples.ts';

const AsyncFunction = (async () => {}).constructor;

test.each(examples.map((code, position) => [position + 1, code]))(
  'example %i of the manual is true',
  async (_, code) => {
    const checked = code
      .replace(
        /^import (\{.*\}) from 'gremsh';$/m,
        (_, names) => `const ${names.replace(/type \w+,?/g, '')} = gremsh;`,
      )
      .replace(/^ *(.*); \/\/ => (.*)$/gm, 'expect($1).toEqual($2);');

    expect.hasAssertions();
    const run = new AsyncFunction('gremsh', 'expect', transformSync(checked, { loader: 'ts' }).code);
    await run(await import('gremsh'), expect);
  },
);
