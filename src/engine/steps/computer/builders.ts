/** Turns the steps' options into programs. */
import { Bytecode } from '../../../bytecode/bytecode.ts';
import { ConnectedComponent, PageRank, PeerPressure, ShortestPath } from '../../../bytecode/options.ts';
import { isToken } from '../../../bytecode/tokens.ts';
import { QueryError } from '../../../values/errors.ts';
import { isIntegral, isNumeric, toDouble } from '../../../values/numbers.ts';
import { describe } from '../../../values/text.ts';
import type { Value } from '../../../values/value.ts';
import {
  defaultComponents,
  defaultPageRank,
  defaultPeerPressure,
  oneStep,
  type Program,
  type PropertyProgram,
  VertexProgram,
} from '../../computer/programs.ts';
import type { Step } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import { GraphStep } from '../graph/graph-step.ts';
import { IdentityStep } from '../map/basic.ts';
import { PropertyProgramStep, propertyStepFor } from './property-programs.ts';
import { ShortestPathStep } from './shortest-path.ts';

/** What an option takes, and how to read it. */
type Kind<Read> = readonly [wanted: string, read: (value: Value) => Read | undefined];

const traversal = (value: Value) => (value instanceof Bytecode ? value : undefined);

const TEXT: Kind<string> = ['a string', (value) => (typeof value === 'string' ? value : undefined)];
const FLAG: Kind<boolean> = ['true or false', (value) => (typeof value === 'boolean' ? value : undefined)];
const COUNT: Kind<number> = ['a whole number', (value) => (isIntegral(value) ? toDouble(value) : undefined)];
const NUMBER = ['a number', (value: Value) => (isNumeric(value) ? value : undefined)] as const;
const FILTER: Kind<Bytecode> = ['a traversal', traversal];
const EDGES: Kind<Bytecode> = [
  'a traversal or a Direction',
  (value) => (isToken(value, 'Direction') ? oneStep('toE', value) : traversal(value)),
];
const DISTANCE: Kind<Bytecode> = [
  'a traversal or a property key',
  (value) => (typeof value === 'string' ? oneStep('values', value) : traversal(value)),
];

class Options {
  private readonly given: Map<string, { value: Value; span: StepCall['instruction']['span'] }>;

  constructor(call: StepCall) {
    this.given = new Map(
      call.take('with').map(({ args: [key, value = true], span }) => [String(key), { value, span }]),
    );
  }

  get<Read>(key: string, [wanted, read]: Kind<Read>): Read | undefined {
    const option = this.given.get(key);
    const value = option && read(option.value);
    if (!option || value !== undefined) return value;

    const name = key.replace(/^~tinkerpop\.(.)/, (_, initial: string) => initial.toUpperCase());
    throw new QueryError(`${name} must be ${wanted}, but is ${describe(option.value)}`, {
      span: option.span,
    });
  }

  /** The options that all programs with a property share. */
  applyTo<P extends PropertyProgram>(program: P, keys: { edges: string; propertyName: string }): P {
    return {
      ...program,
      edges: this.get(keys.edges, EDGES) ?? program.edges,
      property: this.get(keys.propertyName, TEXT) ?? program.property,
    };
  }
}

/** `times(n)` is how older releases spelt the option. */
function timesOf(call: StepCall, options: Options, key: string): number | undefined {
  const written = call.take('times').at(-1)?.args[0];
  return isNumeric(written) ? toDouble(written) : options.get(key, COUNT);
}

function stepFor(program: Program, call: StepCall): Step {
  const plan = (child: Bytecode) => call.operand(child);

  if (program.kind === 'Clone') return new IdentityStep();
  if (program.kind === 'ShortestPath') return new ShortestPathStep(program, plan);
  if (program.kind !== 'Traversal') return propertyStepFor(program, plan);

  throw new QueryError('program() cannot run a TraversalVertexProgram', {
    hint: 'write its steps in place of program()',
  });
}

/** Straight after `V()`, a program treats all vertices alike. After any other step, the traversers weigh them. */
function weighedStepFor(program: Program, call: StepCall): Step {
  const { previous } = call;
  const isFirst =
    previous instanceof GraphStep || (previous instanceof PropertyProgramStep && !previous.countsTraversers);

  const step = stepFor(program, call);
  return step instanceof PropertyProgramStep ? step.with({ countsTraversers: !isFirst }) : step;
}

export const computerSteps: StepBuilders = {
  pageRank(call) {
    const options = new Options(call);
    const program = options.applyTo(defaultPageRank(), PageRank);
    const [alpha = program.alpha] = call.numbers();
    const times = timesOf(call, options, PageRank.times) ?? program.iterations;
    return weighedStepFor({ ...program, alpha, iterations: times + 1 }, call);
  },

  peerPressure(call) {
    const options = new Options(call);
    const program = options.applyTo(defaultPeerPressure(), PeerPressure);
    const maxIterations = timesOf(call, options, PeerPressure.times) ?? program.maxIterations;
    return weighedStepFor({ ...program, maxIterations }, call);
  },

  connectedComponent: (call) =>
    weighedStepFor(new Options(call).applyTo(defaultComponents(), ConnectedComponent), call),

  shortestPath(call) {
    const options = new Options(call);
    return stepFor(
      {
        kind: 'ShortestPath',
        target: options.get(ShortestPath.target, FILTER),
        edges: options.get(ShortestPath.edges, EDGES),
        distance: options.get(ShortestPath.distance, DISTANCE),
        maxDistance: options.get(ShortestPath.maxDistance, NUMBER),
        includeEdges: options.get(ShortestPath.includeEdges, FLAG) ?? false,
      },
      call,
    );
  },

  program(call) {
    const [given] = call.args;
    if (given instanceof VertexProgram) return stepFor(given.program, call);

    throw new QueryError(`program() needs a vertex program, got ${describe(given)}`, {
      hint: 'make one with PageRankVertexProgram.build().create()',
    });
  },
};
