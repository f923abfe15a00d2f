// Writes grammar/gremsh.ebnf from the parser's rules.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const inGrammar = (name) => fileURLToPath(new URL(`../grammar/${name}`, import.meta.url));

const { outputFiles } = await build({
  entryPoints: [inGrammar('ebnf.ts')],
  bundle: true,
  format: 'esm',
  write: false,
});
const bundle = `${outputFiles[0].text}\n//# sourceURL=ebnf-bundle.js`;
const { grammarAsEbnf } = await import(`data:text/javascript,${encodeURIComponent(bundle)}`);

writeFileSync(inGrammar('gremsh.ebnf'), grammarAsEbnf());
