import { IO } from '../../../bytecode/options.ts';
import { type FormatName, readGraphFile, writeGraphFile } from '../../../formats/graph-files.ts';
import { QueryError } from '../../../values/errors.ts';
import { textOf } from '../../../values/text.ts';
import type { Value } from '../../../values/value.ts';
import { FilterStep, type Test } from '../../plan/shapes.ts';
import { type Detail, Trait } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';

const FORMATS: readonly FormatName[] = ['graphml', 'graphson', 'gryo', 'csv'];

/** Reads or writes the whole graph, and has no results. */
export class IoStep extends FilterStep {
  constructor(
    private readonly file: string,
    private readonly mode: 'read' | 'write',
    private readonly format: FormatName | undefined,
  ) {
    super();
  }

  get name(): string {
    return 'IoStep';
  }

  override get traits(): number {
    return this.mode === 'read' ? Trait.writes : Trait.effect;
  }

  protected override details(): readonly Detail[] {
    return [this.file, this.mode, this.format];
  }

  test({ run }: Context): Test {
    return () => {
      const path = run.files.resolveFile(this.file, this.mode);
      if (this.mode === 'read')
        readGraphFile(path, run.graph, { format: this.format, obeyCardinality: true });
      else writeGraphFile(path, run.graph, { format: this.format });
      return false;
    };
  }
}

/** A format may be named by its token, or by a reader or writer or its class: all of those contain the name. */
function formatNamed(setting: Value | undefined): FormatName | undefined {
  if (setting === undefined) return undefined;

  const format = FORMATS.find((name) => textOf(setting).toLowerCase().includes(name));
  if (format) return format;
  throw new QueryError(`there is no file format '${textOf(setting)}'`, {
    hint: `the formats are ${FORMATS.join(', ')}`,
  });
}

export const ioSteps: StepBuilders = {
  io(call) {
    const modes = call.take('read', 'write');
    if (modes.length !== 1) throw new QueryError('io() must be followed by either read() or write()');

    const mode = modes[0].name === 'read' ? 'read' : 'write';
    return new IoStep(
      call.strings()[0],
      mode,
      formatNamed(call.options().get(mode === 'read' ? IO.reader : IO.writer)),
    );
  },
};
