/** Makes every way of reading properties skip those that fail a test, for the strategies that hide some. */
import { T } from '../../../bytecode/tokens.ts';
import { Element, VertexProperty } from '../../../values/elements.ts';
import { ByKey } from '../../plan/inline-steps.ts';
import { FilterStep, type Mapper, MapStep, type Test } from '../../plan/shapes.ts';
import type { Detail, Plan, Step } from '../../plan/step.ts';
import { inPlaceOf } from '../../plan/walk.ts';
import type { Context } from '../../runtime/context.ts';
import { TraversalFilterStep } from '../../steps/filter/logic.ts';
import { PropertiesToMapStep } from '../../steps/graph/element-maps.ts';
import { PropertiesStep, TokenStep } from '../../steps/graph/properties.ts';

/** Tests vertex properties, and lets those of edges pass. */
export class VertexPropertyFilterStep extends FilterStep {
  constructor(test: Plan) {
    super([test]);
  }

  get name(): string {
    return 'VertexPropertyFilterStep';
  }

  test(context: Context): Test {
    const passes = context.test(this.children[0]);
    return (traverser) => !(traverser.value instanceof VertexProperty) || passes(traverser);
  }
}

/** `by('key')`, where an element's value comes from a child traversal. A map is read as usual. */
class ByVisibleKey extends MapStep {
  constructor(
    private readonly plain: ByKey,
    visibleValues: Plan,
  ) {
    super([visibleValues]);
  }

  get name(): string {
    return 'value';
  }

  override get isInline(): boolean {
    return true;
  }

  protected override details(): readonly Detail[] {
    return this.children;
  }

  mapper(context: Context): Mapper {
    const ofElement = context.mapper(this.children[0]);
    const ofMap = this.plain.mapper();
    return (traverser) => (traverser.value instanceof Element ? ofElement(traverser) : ofMap(traverser));
  }
}

/** What stands in for a step that reads properties; nothing for any other step. */
export function hidingProperties(step: Step, isVisible: Plan): Plan | undefined {
  const visible = (keys: readonly string[]) => [
    new PropertiesStep(keys, 'property'),
    new TraversalFilterStep(isVisible),
  ];
  const visibleValues = (keys: readonly string[]) => [...visible(keys), new TokenStep(T.value)];

  if (step instanceof PropertiesStep)
    return inPlaceOf(step, step.gives === 'value' ? visibleValues(step.keys) : visible(step.keys));
  if (step instanceof ByKey) return [new ByVisibleKey(step, visibleValues([step.key]))];
  if (step instanceof PropertiesToMapStep)
    return [step.with({ children: [[...(step.children[0] ?? []), ...isVisible]] })];
  return undefined;
}
