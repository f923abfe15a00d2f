import { findSample, openSample } from '../../src/formats/samples.ts';
import { TinkerGraph } from '../../src/graph/tinker-graph.ts';
import { Shell } from '../../src/shell/shell.ts';

/** A shell on a sample, or on an empty graph. The function runs text and gives the lines that it printed. */
export function consoleOn(sample?: string) {
  let printed = '';
  const write = (text) => {
    printed += text;
  };

  const shell = new Shell({ write, writeError: write, flush() {} }, { language: 'groovy', keepGoing: true });
  shell.useGraph(sample ? openSample(findSample(sample)) : new TinkerGraph());

  return (text: string) => {
    printed = '';
    shell.runText(text);
    return printed.split('\n').slice(0, -1);
  };
}
