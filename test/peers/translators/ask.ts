import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { translateTo } from '../../../src/bytecode/translators/languages.ts';
import { emptyFolder, runJava } from '../java.ts';

/** Adds to each query the answer that Translations.java gives for it. */
export function withAnswers(queries) {
  const folder = emptyFolder('translations');
  const cases = queries.map(({ written, bytecode }) => ({
    written,
    canonical: translateTo('canonical', bytecode),
    java: translateTo('java', bytecode),
  }));

  writeFileSync(join(folder, 'cases.json'), JSON.stringify(cases));
  runJava('translators/Translations.java', folder);

  const answers = JSON.parse(readFileSync(join(folder, 'answers.json'), 'utf8'));
  return queries.map((query, i) => ({ ...query, theirs: answers[i] }));
}
