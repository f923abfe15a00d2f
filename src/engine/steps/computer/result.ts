import { StoredEdge } from '../../../graph/stored-edge.ts';
import { StoredVertex } from '../../../graph/stored-vertex.ts';
import { StoredVertexProperty } from '../../../graph/stored-vertex-property.ts';
import { DetachedVertexProperty } from '../../../values/detached.ts';
import { Element, Property } from '../../../values/elements.ts';
import { checkItemCount } from '../../../values/memory.ts';
import type { Value } from '../../../values/value.ts';
import { storeComputed } from '../../computer/persist.ts';
import type { GraphView } from '../../computer/view.ts';
import { Trait } from '../../plan/step.ts';
import type { Context } from '../../runtime/context.ts';
import { replaceElements } from '../../runtime/replace-elements.ts';
import { BatchStream, forEachIn, type Stream } from '../../runtime/stream.ts';
import { Traverser } from '../../runtime/traverser.ts';
import { ProgramStep } from './program-step.ts';

function storedElement(element: Element, view: GraphView): Element {
  if (element instanceof StoredVertex && element.graph === view) return view.stored.vertexAt(element.slot);
  if (element instanceof StoredEdge && element.graph === view) return view.stored.edgeAt(element.slot);
  if (!(element instanceof StoredVertexProperty && element.element.graph === view)) return element;

  const { id, key, value } = element;
  const vertex = view.stored.vertexAt(element.element.slot);
  return (
    vertex.properties([key]).find((stored) => stored.equals(element)) ??
    new DetachedVertexProperty(id, key, value, vertex)
  );
}

/** A result with the stored graph's elements in place of the view's. */
export function storedResult(result: Value, view: GraphView): Value {
  return replaceElements(result, (found) =>
    found instanceof Element
      ? storedElement(found, view)
      : new Property(found.key, found.value, found.element && storedElement(found.element, view)),
  );
}

/** Gives a result the form in which it leaves the graph computer. */
export type Halt = (result: Value, view: GraphView) => Value;

/** Ends a traversal on a graph computer. It runs that to its end, so later writes cannot disturb the view. */
export class ComputerResultStep extends ProgramStep {
  constructor(
    private readonly halt: Halt,
    /** Whether the computed properties go into the stored graph. */
    private readonly persists: boolean,
  ) {
    super();
  }

  get name(): string {
    return 'ComputerResultStep';
  }

  override get traits(): number {
    return Trait.barrier | (this.persists ? Trait.writes : 0);
  }

  open(input: Stream, context: Context): Stream {
    const view = this.viewIn(context);
    let hasRun = false;

    return new BatchStream(input, () => {
      const results: Traverser[] = [];
      if (hasRun) return results;
      hasRun = true;

      forEachIn(input, ({ value, bulk, trail }) => {
        checkItemCount(results.push(new Traverser(this.halt(value, view), bulk, trail)));
      });
      if (this.persists) storeComputed(view, view.stored);
      return results;
    });
  }
}
