import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateMessages } from '@cucumber/gherkin';
import { IdGenerator, SourceMediaType } from '@cucumber/messages';

export function readScenarios(folder) {
  const options = { includePickles: true, newId: IdGenerator.incrementing() };
  const features = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.feature'));

  return features
    .sort()
    .flatMap((name) =>
      generateMessages(
        readFileSync(join(folder, name), 'utf8'),
        name,
        SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_PLAIN,
        options,
      ),
    )
    .flatMap(({ pickle }) => pickle ?? []);
}
