import { findSample, openSample } from '../../src/formats/samples.ts';
import { Shell } from '../../src/shell/shell.ts';

/** A shell as it is at a prompt, with a user who gives these answers. */
export function sessionOn(sample: string, { columns = 80, answers = [] } = {}) {
  let printed = '';
  const write = (text) => {
    printed += text;
  };

  const seen = { questions: [], paged: [], offered: [] };
  const user = {
    confirm: (question) => seen.questions.push(question) && answers.shift(),
    page: (text) => seen.paged.push(text),
    offer: (text) => seen.offered.push(text),
    history: () => ['first', 'second'],
    showProgress() {},
  };

  const screen = { columns, rows: 24, hasColour: false };
  const output = { write, writeError: write, flush() {}, screen, errorScreen: screen };
  const shell = new Shell(output, { language: 'groovy', keepGoing: true }, user);
  shell.useGraph(openSample(findSample(sample)));

  const run = (text) => {
    printed = '';
    shell.runText(text);
    return printed.split('\n').slice(0, -1);
  };
  return { run, shell, ...seen };
}
