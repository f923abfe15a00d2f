/** `graph.compute().submit()`: a program, then map-reduces, then the graph that results. */
import { Bytecode } from '../../bytecode/bytecode.ts';
import { StrategySpec } from '../../bytecode/classes.ts';
import { VERTEX_PROGRAM } from '../../bytecode/strategy-settings.ts';
import type { FileAccess } from '../../formats/graph-files.ts';
import { EmptyGraph } from '../../graph/empty-graph.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { ValueMap } from '../../values/map.ts';
import { checkItemCount } from '../../values/memory.ts';
import type { Path } from '../../values/path.ts';
import type { Value } from '../../values/value.ts';
import { Execution } from '../execution.ts';
import type { Plan } from '../plan/step.ts';
import { planOf } from '../planner.ts';
import { planAlone, prepare } from '../prepare.ts';
import { type Context, plainContext } from '../runtime/context.ts';
import { propertyStepFor } from '../steps/computer/property-programs.ts';
import { storedResult } from '../steps/computer/result.ts';
import { ShortestPathStep } from '../steps/computer/shortest-path.ts';
import { AggregateStep } from '../steps/effect/aggregate.ts';
import { CollectingEffectStep } from '../steps/effect/collecting.ts';
import { EdgeVertexStep } from '../steps/graph/edge-ends.ts';
import { VertexStep } from '../steps/graph/vertex-step.ts';
import { CountStep } from '../steps/reduce/totals.ts';
import { verticesPassing } from './from-graph.ts';
import { viewOf } from './graph-filter.ts';
import { MAP_REDUCES, type MapReduce } from './map-reduce.ts';
import { copyOf, storeComputed } from './persist.ts';
import { HALTED_TRAVERSERS, type Program, SHORTEST_PATHS, type ShortestPathProgram } from './programs.ts';
import { computerSettings, type Persist, type ResultGraph } from './settings.ts';
import type { GraphView } from './view.ts';

export interface Job {
  readonly program?: Program;
  readonly mapReduces: readonly MapReduce[];
  /** As VertexProgramStrategy takes them. */
  readonly settings: ValueMap;
}

interface Memory {
  readonly entries: ValueMap;
  /** The number of the last round, had the program run by passing messages. */
  readonly iteration: number;
}

export interface Outcome extends Memory {
  readonly graph: TinkerGraph;
}

function preferredResult(program: Program | undefined): [ResultGraph, Persist] {
  if (program?.kind === 'Clone') return ['NEW', 'EDGES'];
  return program && 'property' in program ? ['NEW', 'VERTEX_PROPERTIES'] : ['ORIGINAL', 'NOTHING'];
}

function findPaths(program: ShortestPathProgram, view: GraphView, context: Context): Memory {
  const pathsFrom = new ShortestPathStep(program, planAlone).finder(context);
  const isSource = verticesPassing(program.source ? planAlone(program.source) : [], context);
  const paths: Path[] = [];
  let longest = 1;

  for (const { slot } of view.vertices()) {
    for (const path of isSource[slot] === 1 ? pathsFrom(slot) : []) {
      checkItemCount(paths.push(path));
      longest = Math.max(longest, path.size);
    }
  }

  // A round for each hop, one that finds nothing new, and one to gather the paths.
  const iteration = (longest - 1) / (program.includeEdges ? 2 : 1) + 2;
  return { entries: new ValueMap().set(SHORTEST_PATHS, storedResult(paths, view)), iteration };
}

/** A round ends where traversers move to other vertices, other than to be counted, or wait for a side effect. */
function roundsOf(plan: Plan): number {
  return plan.filter((step, at) => {
    const moves = step instanceof EdgeVertexStep || (step instanceof VertexStep && step.gives === 'vertex');
    if (moves) return !(plan[at + 1] instanceof CountStep);
    return step instanceof AggregateStep || step instanceof CollectingEffectStep;
  }).length;
}

/** The traversal runs on the view, so it needs none of the computer's settings again. */
function traverse({ sources, steps }: Bytecode, view: GraphView, files: FileAccess): Memory {
  const computer = { name: 'withStrategies', args: [new StrategySpec(VERTEX_PROGRAM)] };
  const bytecode = new Bytecode([...sources, computer], steps);
  const execution = new Execution(
    prepare(bytecode, [], () => {}),
    [],
    view,
    files,
  );

  const { sideEffects } = execution;
  const entries = new ValueMap().set(HALTED_TRAVERSERS, execution.toList());
  for (const key of sideEffects.keys()) entries.set(key, sideEffects.require(key));
  return {
    entries: ValueMap.of(
      Array.from(entries, ([key, value]): [Value, Value] => [key, storedResult(value, view)]),
    ),
    iteration: roundsOf(planOf(bytecode)),
  };
}

function runProgram(program: Program | undefined, view: GraphView, files: FileAccess): Memory {
  const context = plainContext(view, files);

  if (!program || program.kind === 'Clone') return { entries: new ValueMap(), iteration: 0 };
  if (program.kind === 'Traversal') return traverse(program.traversal, view, files);
  if (program.kind === 'ShortestPath') return findPaths(program, view, context);
  return { entries: new ValueMap(), iteration: propertyStepFor(program, planAlone).compute(context) };
}

export function runJob(
  { program, mapReduces, settings }: Job,
  graph: TinkerGraph,
  files: FileAccess,
): Outcome {
  const computer = computerSettings(settings);
  const preferred = preferredResult(program);
  const { result = preferred[0], persist = preferred[1] } = computer;
  const view = viewOf(graph, files, computer, planAlone);

  // A copy is made first, so that the computed properties get ids that the copied ones have left free.
  const resultGraph =
    result === 'ORIGINAL' ? graph : persist === 'NOTHING' ? new EmptyGraph() : copyOf(view, persist);

  const memory = runProgram(program, view, files);
  for (const { kind, memoryKey } of mapReduces) memory.entries.set(memoryKey, MAP_REDUCES[kind].run(view));

  if (persist !== 'NOTHING') resultGraph.atomically(() => storeComputed(view, resultGraph));
  return { ...memory, graph: resultGraph };
}
