import { Bytecode, type Instruction } from '../../bytecode/bytecode.ts';
import { engineName } from '../../bytecode/strategy-settings.ts';
import type { Results, Target } from '../../bytecode/target.ts';
import { LocalTarget } from '../../engine/local-target.ts';
import { EmptyGraph } from '../../graph/empty-graph.ts';
import { illegalState } from '../../values/errors.ts';
import type { SideEffects } from '../../values/traverser.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { ValueIterator } from '../iterator.ts';
import type { CallSite } from '../methods.ts';
import { warnOfLostWrite } from './process/lost-writes.ts';

const NO_OPTIONS: readonly Instruction[] = [];
const NO_INPUT: Instruction = { name: 'inject', args: [] };

/** `g`: a target, and the options that every traversal from it starts with. */
export class TraversalSource extends ValueObject {
  constructor(
    readonly target: Target,
    readonly options = NO_OPTIONS,
  ) {
    super();
  }

  get typeName(): string {
    return 'GraphTraversalSource';
  }

  withOption(option: Instruction): TraversalSource {
    return new TraversalSource(this.target, [...this.options, option]);
  }

  toString(): string {
    return `graphtraversalsource[${this.target}, ${engineName(this.options)}]`;
  }
}

/** Where an anonymous traversal runs when it is iterated by itself. */
function nowhere(): Target {
  return new LocalTarget(new EmptyGraph(), {
    resolveFile() {
      throw illegalState('an anonymous traversal has no graph', 'start it with g, as in g.io(file)');
    },
  });
}

/** A chain of steps. As in TinkerPop, each step is added in place, until the first result is asked for. */
export class Traversal extends ValueIterator {
  private options: readonly Instruction[];
  /** It may be there before the start, to show the side effects; a further step then throws it away. */
  private execution: Results | undefined = undefined;
  private started = false;

  /** With no source it is anonymous: the child of another, which has no input of its own. */
  constructor(
    readonly source?: TraversalSource,
    readonly steps: Instruction[] = [],
  ) {
    super();
    this.options = source ? source.options : NO_OPTIONS;
  }

  get typeName(): string {
    return 'GraphTraversal';
  }

  get hasStarted(): boolean {
    return this.started;
  }

  get bytecode(): Bytecode {
    return new Bytecode(this.options, this.steps.slice());
  }

  get target(): Target {
    return this.source ? this.source.target : nowhere();
  }

  /** Asking for these starts the traversal. */
  get results(): Results {
    const results = this.prepare();
    this.started = true;
    return results;
  }

  get sideEffects(): SideEffects {
    return this.prepare().sideEffects;
  }

  addStep(step: Instruction): this {
    this.reopen(step.name);
    this.steps.push(step);
    return this;
  }

  addStepsOf({ steps }: Traversal): this {
    for (const step of steps.slice()) this.addStep(step);
    return this;
  }

  addOption(option: Instruction): void {
    this.reopen(option.name);
    this.options = [...this.options, option];
  }

  /** The same steps, not yet started. */
  clone(): Traversal {
    const copy = new Traversal(this.source, this.steps.slice());
    copy.options = this.options;
    return copy;
  }

  override toList(): Value[] {
    const ahead = this.takeAhead();
    const rest = this.results.toList();
    return ahead === undefined ? rest : [ahead, ...rest];
  }

  iterate(): this {
    this.takeAhead();
    this.results.discard();
    return this;
  }

  override onDiscarded(site: CallSite): void {
    if (this.source && !this.started) warnOfLostWrite(this.steps, site);
  }

  /** Once it has started, the steps as the strategies left them. A server is not asked for those. */
  toString(): string {
    const { target, bytecode } = this;
    const isRewritten = this.started && this.source?.target.graph !== undefined;
    return isRewritten ? target.explain(bytecode).final : target.describe(bytecode);
  }

  protected fetch(): Value | undefined {
    return this.results.next();
  }

  private prepare(): Results {
    this.execution ??= this.target.run(
      new Bytecode(this.options, this.source ? this.steps : [NO_INPUT, ...this.steps]),
    );
    return this.execution;
  }

  private reopen(name: string): void {
    if (this.started) {
      throw illegalState(
        `cannot add ${name}() to a traversal that has already started`,
        'the prompt runs a traversal as it shows it: end that line with ;[] or go on from its clone()',
      );
    }
    this.execution = undefined;
  }
}
