import { Tree } from '../values/tree.ts';
import { oneLine } from './cells.ts';
import { consoleText, styleFor } from './gremlin-format.ts';
import type { Theme } from './theme.ts';

/** A tree drawn with branches. Its roots, which have no `margin`, stand at the left edge. */
export function treeLines(tree: Tree, theme: Theme, margin?: string): string[] {
  return Array.from(tree).flatMap(([key, below], position) => {
    const [branch, trunk] = position === tree.size - 1 ? ['└── ', '    '] : ['├── ', '│   '];
    const label = styleFor(key, theme)(oneLine(consoleText(key)));

    const line = margin === undefined ? label : theme.info(margin + branch) + label;
    const marginBelow = margin === undefined ? '' : margin + trunk;
    return [line, ...(below instanceof Tree ? treeLines(below, theme, marginBelow) : [])];
  });
}
