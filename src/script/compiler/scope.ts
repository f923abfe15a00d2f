import type { Language } from '../../../grammar/tree.ts';
import type { Value } from '../../values/value.ts';
import type { Extensions } from '../extensions/extensions.ts';
import type { Host } from '../host.ts';
import type { Imports } from '../imports.ts';
import type { Frame, Jump } from '../runtime/closure.ts';
import type { GlobalCell, Variables } from '../variables.ts';

/** What all the code of one interpreter shares. */
export interface Session {
  readonly host: Host;
  readonly language: Language;
  readonly variables: Variables;
  readonly imports: Imports;
  readonly extensions: Extensions;
}

/** A compiled expression. */
export type Code = (frame: Frame) => Value;

/** A compiled statement. It gives a Jump for `break`, `continue` and `return`, which is cheaper than throwing. */
export type Action = (frame: Frame) => Value | Jump;

/** A variable is in a slot of the frame, or it is global. A declared type converts what is stored in it. */
export type Binding = { readonly type?: string } & (
  | { readonly slot: number }
  | { readonly global: GlobalCell }
);

/** The names in sight at one place in a script, a function or a closure, while it is being compiled. */
export class Scope {
  /** Slot 0 says whether the caller wants a result. */
  frameSize = 1;
  /** The slots that a new closure copies from the frame around it. */
  readonly captures: { readonly from: number; readonly to: number }[] = [];
  /** The loops and switches around this place, innermost last. */
  readonly jumpTargets: { readonly isLoop: boolean; readonly label?: string }[] = [];

  private readonly blocks = [new Map<string, Binding>()];

  constructor(
    readonly session: Session,
    private readonly outer?: Scope,
    private readonly isScript = false,
  ) {}

  inBlock<Result>(compile: () => Result): Result {
    this.blocks.push(new Map());
    const result = compile();
    this.blocks.pop();
    return result;
  }

  /** Outside any block, a script's declarations are global, so that they last at the prompt. */
  declare(name: string, type?: string): Binding {
    const isGlobal = this.isScript && this.blocks.length === 1;
    const binding = isGlobal
      ? { global: this.session.variables.cell(name), type }
      : { slot: this.frameSize++, type };
    this.blocks[this.blocks.length - 1].set(name, binding);
    return binding;
  }

  resolve(name: string): Binding {
    const declared = this.blocks.findLast((block) => block.has(name))?.get(name);
    if (declared) return declared;

    const around = this.outer?.resolve(name) ?? { global: this.session.variables.cell(name) };
    if ('global' in around) return around;

    const captured = { slot: this.frameSize++, type: around.type };
    this.captures.push({ from: around.slot, to: captured.slot });
    this.blocks[0].set(name, captured);
    return captured;
  }
}
