import type { ElementTable } from '../../../graph/element-table.ts';
import type { TinkerGraph } from '../../../graph/tinker-graph.ts';
import { Element } from '../../../values/elements.ts';
import { blame } from '../../../values/errors.ts';
import { tick } from '../../../values/interrupt.ts';
import { collectionItems } from '../../../values/members.ts';
import type { Value } from '../../../values/value.ts';
import { bindValue } from '../../plan/parameter.ts';
import { type Detail, detailText, Step, Trait } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context, Run } from '../../runtime/context.ts';
import type { Stream } from '../../runtime/stream.ts';
import type { Traverser } from '../../runtime/traverser.ts';
import { SlotScan } from '../../scan/slot-scan.ts';
import { bindConditions, type Condition, conditionText } from '../filter/has.ts';

export type ElementKind = 'vertex' | 'edge';

const NO_CONDITIONS: readonly Condition[] = [];
const NO_SLOTS: readonly number[] = [];

/** Up to this many slots that are known in advance, a list is quicker than a scan in chunks. */
const FEW_SLOTS = 16;

export const tableOf = (graph: TinkerGraph, kind: ElementKind): ElementTable =>
  kind === 'vertex' ? graph.vertexTable : graph.edgeTable;

export const elementAt = (graph: TinkerGraph, kind: ElementKind, slot: number): Element =>
  kind === 'vertex' ? graph.vertexAt(slot) : graph.edgeAt(slot);

/** `V()` and `E()`. It streams, and never reaches elements that are added while it does. */
export class GraphStep extends Step {
  constructor(
    readonly kind: ElementKind,
    /** With none, all elements. */
    readonly ids: readonly Value[],
    /** The `has()` steps that TinkerGraphStepStrategy has folded in. */
    readonly conditions = NO_CONDITIONS,
  ) {
    super();
  }

  get name(): string {
    return this.conditions.length === 0 ? 'GraphStep' : 'TinkerGraphStep';
  }

  protected override details(): readonly Detail[] {
    if (this.conditions.length === 0) return [this.kind, detailText(this.ids)];
    return [this.kind, this.ids, this.conditions.map(conditionText)];
  }

  scan(run: Run): SlotScan {
    return new SlotScan(
      tableOf(run.graph, this.kind),
      bindConditions(this.conditions, run),
      this.slotsById(run),
    );
  }

  /** The slots as a list where that is cheap or needed, and otherwise as a scan. */
  select(run: Run): readonly number[] | SlotScan {
    if (this.conditions.length === 0) return this.slotsById(run) ?? this.scan(run);

    // A traversal that writes must find the elements that matched before it began.
    const scan = this.scan(run);
    return run.traits & Trait.writes || scan.end <= FEW_SLOTS ? scan.toArray() : scan;
  }

  open(input: Stream, { run }: Context): Stream {
    return new ElementStream(input, this, run);
  }

  private slotsById(run: Run): number[] | undefined {
    const { graph } = run;
    const ids = run.parameters.length === 0 ? this.ids : idsOf(this.ids.map((id) => bindValue(id, run)));
    if (ids.length === 0) return undefined;

    const slots: number[] = [];
    for (const given of ids) {
      const id = typeof given === 'object' && given instanceof Element ? given.id : given;
      const slot = this.kind === 'vertex' ? graph.vertexSlot(id) : graph.edgeSlot(id);
      if (slot >= 0) slots.push(slot);
    }
    return slots;
  }
}

class ElementStream implements Stream {
  private current: Traverser | null = null;
  private scan: SlotScan | undefined = undefined;
  private slots: ArrayLike<number> = NO_SLOTS;
  private position = 0;
  private end = 0;

  constructor(
    private readonly input: Stream,
    private readonly step: GraphStep,
    private readonly run: Run,
  ) {}

  next(): Traverser | null {
    const { graph } = this.run;
    const { kind } = this.step;

    while (this.position < this.end || this.refill()) {
      const slot = this.slots[this.position++];
      if (this.current !== null && tableOf(graph, kind).alive[slot] === 1)
        return this.current.movedTo(elementAt(graph, kind, slot));
    }
    return null;
  }

  reset(): void {
    this.position = this.end;
    this.scan = undefined;
    this.input.reset();
  }

  private refill(): boolean {
    for (;;) {
      if (this.scan?.advance()) return this.goThrough(this.scan.slots, this.scan.size);

      this.scan = undefined;
      this.current = this.input.next();
      if (this.current === null) return false;

      try {
        const selection = this.step.select(this.run);
        if (selection instanceof SlotScan) this.scan = selection;
        else if (this.goThrough(selection, selection.length)) return true;
      } catch (error) {
        throw blame(error, this.step.span);
      }
    }
  }

  private goThrough(slots: ArrayLike<number>, count: number): boolean {
    tick(count);
    this.slots = slots;
    this.position = 0;
    this.end = count;
    return count > 0;
  }
}

/** A lone list stands for its members. */
function idsOf(args: readonly Value[]): readonly Value[] {
  return args.length === 1 && typeof args[0] === 'object' ? (collectionItems(args[0]) ?? args) : args;
}

export const graphSteps: StepBuilders = {
  V: (call) => new GraphStep('vertex', idsOf(call.args)),
  E: (call) => new GraphStep('edge', idsOf(call.args)),
};
