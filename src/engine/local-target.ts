import type { Bytecode } from '../bytecode/bytecode.ts';
import type { Results, Target } from '../bytecode/target.ts';
import type { FileAccess } from '../formats/graph-files.ts';
import type { TinkerGraph } from '../graph/tinker-graph.ts';
import { Explanation, type ExplanationRow } from '../values/reports.ts';
import type { Value } from '../values/value.ts';
import { Execution } from './execution.ts';
import { detailText } from './plan/step.ts';
import { planOf } from './planner.ts';
import { prepare } from './prepare.ts';
import { readSourceOptions } from './source-options.ts';
import { applyStrategies, type Warn } from './strategies/strategy.ts';

/** Runs bytecode on a graph in this process: plan, strategies, steps. */
export class LocalTarget implements Target {
  private readonly warn: Warn = (message, span) => this.host.warn?.(message, span);

  constructor(
    readonly graph: TinkerGraph,
    private readonly host: FileAccess & { readonly warn?: Warn; readonly filesOfIo?: FileAccess },
  ) {}

  run(bytecode: Bytecode): Results {
    const parameters: Value[] = [];
    return new Execution(
      prepare(bytecode, parameters, this.warn),
      parameters,
      this.graph,
      this.host.filesOfIo ?? this.host,
    );
  }

  explain(bytecode: Bytecode): Explanation {
    const original = planOf(bytecode);
    const rows: ExplanationRow[] = [];
    applyStrategies(original, readSourceOptions(bytecode.sources), this.warn, ({ name, category }, plan) => {
      rows.push({ strategy: name, category, plan: detailText(plan) });
    });
    return new Explanation(detailText(original), rows);
  }

  describe(bytecode: Bytecode): string {
    return detailText(planOf(bytecode));
  }

  toString(): string {
    return this.graph.toString();
  }
}
