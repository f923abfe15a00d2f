import type { ElementTable } from '../../../graph/element-table.ts';
import type { TinkerGraph } from '../../../graph/tinker-graph.ts';
import { Element } from '../../../values/elements.ts';
import { blame } from '../../../values/errors.ts';
import { tick } from '../../../values/interrupt.ts';
import { collectionItems } from '../../../values/members.ts';
import type { Value } from '../../../values/value.ts';
import { type Detail, detailText, Step } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import type { Context, Run } from '../../runtime/context.ts';
import type { Stream } from '../../runtime/stream.ts';
import type { Traverser } from '../../runtime/traverser.ts';

export type ElementKind = 'vertex' | 'edge';

export const tableOf = (graph: TinkerGraph, kind: ElementKind): ElementTable =>
  kind === 'vertex' ? graph.vertexTable : graph.edgeTable;

export interface Selection {
  readonly slots: ArrayLike<number> | undefined;
  readonly passes: ((slot: number) => boolean) | undefined;
}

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

  /** Which slots to visit. With no list, it is all of them; with no test, all of the list. */
  select({ graph }: Run): Selection {
    return { slots: this.slotsById(graph), passes: undefined };
  }

  protected slotsById(graph: TinkerGraph): ArrayLike<number> | undefined {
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
    return new ElementStream(input, this, run);
  }
}

class ElementStream implements Stream {
  private readonly table: ElementTable;
  private current: Traverser | null = null;
  private selection: Selection | undefined = undefined;
  private position = 0;
  private end = 0;

  constructor(
    private readonly input: Stream,
    private readonly step: GraphStep,
    private readonly run: Run,
  ) {
    this.table = tableOf(run.graph, step.kind);
  }

  next(): Traverser | null {
    const { graph } = this.run;

    for (;;) {
      const slot = this.nextSlot();
      if (slot >= 0 && this.current !== null)
        return this.current.movedTo(this.step.kind === 'vertex' ? graph.vertexAt(slot) : graph.edgeAt(slot));

      this.current = this.input.next();
      if (this.current === null) return null;

      try {
        this.selection = this.step.select(this.run);
      } catch (error) {
        throw blame(error, this.step.span);
      }
      this.position = 0;
      this.end = this.selection.slots?.length ?? this.table.slots;
    }
  }

  reset(): void {
    this.position = this.end;
    this.input.reset();
  }

  private nextSlot(): number {
    if (this.selection === undefined) return -1;

    const { slots, passes } = this.selection;
    while (this.position < this.end) {
      tick();
      const slot = slots === undefined ? this.position++ : slots[this.position++];
      if (this.table.alive[slot] === 1 && (passes === undefined || passes(slot))) return slot;
    }
    return -1;
  }
}

const idsOf = ({ args }: StepCall) => (args.length === 1 ? (collectionItems(args[0]) ?? args) : args);

export const graphSteps: StepBuilders = {
  V: (call) => new GraphStep('vertex', idsOf(call)),
  E: (call) => new GraphStep('edge', idsOf(call)),
};
