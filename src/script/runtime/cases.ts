/** The test that patterns, classes, collections and closures share as the label of a `case`. */
import { JavaClass } from '../../bytecode/classes.ts';
import { equivalent } from '../../values/equivalence.ts';
import { ValueMap } from '../../values/map.ts';
import { BulkSet, ValueSet } from '../../values/set.ts';
import { Collection, Lambda, type Value } from '../../values/value.ts';
import { areEqual } from './comparison.ts';
import { groovyText } from './groovy-text.ts';
import { Pattern } from './patterns.ts';
import { Range } from './range.ts';
import { viewOf } from './sequences.ts';
import { isTrue } from './truth.ts';
import { isInstance } from './types.ts';

/** Java's `contains`, to which 1 and 1L differ. */
export function hasItem(items: Value, item: Value): boolean {
  if (items instanceof ValueSet || items instanceof BulkSet || items instanceof Range) return items.has(item);
  return viewOf(items).some((each) => equivalent(each, item));
}

/** Whether `case label:` takes the value, which is also what `value in label` and `grep` ask. */
export function isCase(label: Value, value: Value): boolean {
  if (label instanceof JavaClass) return isInstance(value, label.simpleName);
  if (label instanceof Pattern) return value !== null && label.matchWhole(groovyText(value)) !== null;
  if (label instanceof Lambda) return label.test([value]);
  if (label instanceof ValueMap) return isTrue(label.get(value) ?? null);
  if (Array.isArray(label) || label instanceof Collection) return hasItem(label, value);
  return typeof label === 'string' ? value !== null && label === groovyText(value) : areEqual(label, value);
}
