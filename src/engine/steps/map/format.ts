import { Element } from '../../../values/elements.ts';
import { textOf } from '../../../values/text.ts';
import { type Mapper, MapStep } from '../../plan/shapes.ts';
import type { Detail, Plan } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { PropertyReader } from '../../runtime/property-reader.ts';
import { lookUp } from '../../runtime/scope.ts';

const PLACE = /(?<!%)%\{(.*?)\}/;
const FROM_BY = '_';

/** `%{name}` is a property or else a name in scope, and `%{_}` the next `by()`. If one is missing, so is the result. */
export class FormatStep extends MapStep {
  /** Plain text and the names of places, in turns. */
  private readonly pieces: readonly string[];

  constructor(
    private readonly template: string,
    by: readonly Plan[],
  ) {
    super([], by);
    this.pieces = template.split(PLACE);
  }

  get name(): string {
    return 'FormatStep';
  }

  override get reads(): readonly string[] {
    return this.pieces.filter((piece, at) => at % 2 === 1 && piece !== FROM_BY);
  }

  protected override details(): readonly Detail[] {
    return [this.template, this.by];
  }

  mapper(context: Context): Mapper {
    let turn = 0;
    const fillers = this.pieces.map((piece, at): Mapper => {
      if (at % 2 === 0) return () => piece;
      if (piece === FROM_BY) return context.mapper(this.by[turn++ % this.by.length]);

      const reader = new PropertyReader(piece);
      return (traverser) =>
        (traverser.value instanceof Element ? reader.only(traverser.value) : undefined) ??
        lookUp(traverser, piece, context.run);
    });

    return (traverser) => {
      let text = '';
      for (const fill of fillers) {
        const value = fill(traverser);
        if (value === undefined || value === null) return undefined;
        text += textOf(value);
      }
      return text;
    };
  }
}

export const formatSteps: StepBuilders = {
  format: (call) => new FormatStep(call.strings()[0], call.by()),
};
