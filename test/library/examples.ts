import { readFileSync } from 'node:fs';

const manual = readFileSync(new URL('../../docs/library.md', import.meta.url), 'utf8');

/** The blocks of code in docs/library.md. A line that ends in `// => value` says what it gives. */
export const examples = Array.from(manual.matchAll(/^```ts\n(.*?)^```/gms), ([, code]) => code);
