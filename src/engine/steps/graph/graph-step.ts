import type { ElementTable } from '../../../graph/element-table.ts';
import type { TinkerGraph } from '../../../graph/tinker-graph.ts';
import { Element } from '../../../values/elements.ts';
import { blame } from '../../../values/errors.ts';
import { tick } from '../../../values/interrupt.ts';
import { collectionItems } from '../../../values/members.ts';
import type { Value } from '../../../values/value.ts';
import { type Detail, detailText, Step } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import type { Stream } from '../../runtime/stream.ts';
import type { Traverser } from '../../runtime/traverser.ts';

export type ElementKind = 'vertex' | 'edge';

export const tableOf = (graph: TinkerGraph, kind: ElementKind): ElementTable =>
  kind === 'vertex' ? graph.vertexTable : graph.edgeTable;

/** `V()` and `E()`. It streams, and never reaches elements that are added while it does. */
export class GraphStep extends Step {
  constructor(
    readonly kind: ElementKind,
    /** With none, all elements. */
    readonly ids: readonly Value[],
  ) {
    super();
  }

  get name(): string {
    return 'GraphStep';
  }

  protected override details(): readonly Detail[] {
    return [this.kind, detailText(this.ids)];
  }

  /** The slots to visit, or `undefined` for all of them. */
  slots(graph: TinkerGraph): ArrayLike<number> | undefined {
    if (this.ids.length === 0) return undefined;

    const slots: number[] = [];
    for (const given of this.ids) {
      const id = given instanceof Element ? given.id : given;
      const slot = this.kind === 'vertex' ? graph.vertexSlot(id) : graph.edgeSlot(id);
      if (slot >= 0) slots.push(slot);
    }
    return slots;
  }

  open(input: Stream, { run }: Context): Stream {
    return new ElementStream(input, this, run.graph);
  }
}

class ElementStream implements Stream {
  private readonly table: ElementTable;
  private current: Traverser | null = null;
  private slots: ArrayLike<number> | undefined = undefined;
  private position = 0;
  private end = 0;

  constructor(
    private readonly input: Stream,
    private readonly step: GraphStep,
    private readonly graph: TinkerGraph,
  ) {
    this.table = tableOf(graph, step.kind);
  }

  next(): Traverser | null {
    for (;;) {
      while (this.current !== null && this.position < this.end) {
        tick();
        const slot = this.slots === undefined ? this.position++ : this.slots[this.position++];
        if (this.table.alive[slot] === 0) continue;
        return this.current.movedTo(
          this.step.kind === 'vertex' ? this.graph.vertexAt(slot) : this.graph.edgeAt(slot),
        );
      }

      this.current = this.input.next();
      if (this.current === null) return null;

      try {
        this.slots = this.step.slots(this.graph);
      } catch (error) {
        throw blame(error, this.step.span);
      }
      this.position = 0;
      this.end = this.slots?.length ?? this.table.slots;
    }
  }

  reset(): void {
    this.current = null;
    this.input.reset();
  }
}

const idsOf = ({ args }: StepCall) => (args.length === 1 ? (collectionItems(args[0]) ?? args) : args);

export const graphSteps: StepBuilders = {
  V: (call) => new GraphStep('vertex', idsOf(call)),
  E: (call) => new GraphStep('edge', idsOf(call)),
};
