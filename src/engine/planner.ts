/** Bytecode to plan: gives each step its modulators, and has the step's builder make it. */
import type { Bytecode, Instruction } from '../bytecode/bytecode.ts';
import { isToken } from '../bytecode/tokens.ts';
import { blame, QueryError } from '../values/errors.ts';
import { ValueMap } from '../values/map.ts';
import { type Plan, Step } from './plan/step.ts';
import { StepCall } from './plan/step-call.ts';
import { STEP_BUILDERS } from './steps/index.ts';
import { foldsIntoAddV, propertyInstructions } from './steps/write/property.ts';

const MODULATORS = new Set(['as', 'by', 'from', 'to', 'option', 'with', 'read', 'write']);
const LOOP_PARTS = new Set(['repeat', 'until', 'times', 'emit']);

const loopRole = ({ name }: Instruction) => (name === 'times' ? 'until' : name);

/** Sorts instructions into steps and what modulates them. */
class Grouping {
  readonly calls: StepCall[] = [];
  /** The `addV()` that only `property()` steps have followed so far. */
  private openAddV: StepCall | undefined = undefined;

  add(instruction: Instruction): void {
    const { name, args } = instruction;

    if (name === 'property' && (args[0] instanceof ValueMap || args.length <= 2)) {
      for (const single of propertyInstructions(instruction)) this.addProperty(single);
    } else if (name === 'property') {
      this.addProperty(instruction);
    } else if (LOOP_PARTS.has(name)) {
      this.addLoopPart(instruction);
    } else if (MODULATORS.has(name) && !isToken(args[0], 'Direction')) {
      this.modulate(
        this.calls.at(-1) ?? this.begin({ name: 'start', args: [], span: instruction.span }),
        instruction,
      );
    } else {
      this.begin(instruction);
    }
  }

  private begin(instruction: Instruction): StepCall {
    const call = new StepCall(instruction, planChild);
    this.calls.push(call);
    if (instruction.name !== 'property') this.openAddV = instruction.name === 'addV' ? call : undefined;
    return call;
  }

  private modulate(call: StepCall, modulator: Instruction): void {
    call.modulators = [...call.modulators, modulator];
  }

  /** A new element gets its properties as it is made, as its id and label cannot be set later. */
  private addProperty(property: Instruction): void {
    const last = this.calls.at(-1);
    if (last?.name === 'addE') this.modulate(last, property);
    else if (this.openAddV && foldsIntoAddV(property)) this.modulate(this.openAddV, property);
    else this.begin(property);
  }

  /** A part joins the loop before it if that still lacks one, and otherwise begins the next loop. */
  private addLoopPart(part: Instruction): void {
    const last = this.calls.at(-1);
    const takesTimes = part.name === 'times' && (last?.name === 'pageRank' || last?.name === 'peerPressure');
    const parts =
      last && LOOP_PARTS.has(last.name)
        ? [last.instruction, ...last.prefixes, ...last.modulators]
        : undefined;

    if (!last || !(takesTimes || parts?.every((other) => loopRole(other) !== loopRole(part)))) {
      this.begin(part);
    } else if (takesTimes || last.name === 'repeat') {
      this.modulate(last, part);
    } else {
      last.prefixes = [...last.prefixes, last.instruction];
      last.instruction = part;
    }
  }
}

function build(call: StepCall, plan: Step[]): void {
  const labels = call.take('as').flatMap(({ args }) => args.map(String));
  const builder = STEP_BUILDERS.get(call.name);
  if (!builder) throw new QueryError(`there is no step ${call.name}()`);

  call.previous = plan.at(-1);
  const built = builder(call);
  for (const step of built instanceof Step ? [built] : built) {
    step.origin ??= call.instruction;
    plan.push(step);
  }
  if (labels.length > 0) plan[plan.length - 1].labels = [...new Set(labels)];

  // Options that a step does not know are meant for other graph systems.
  const stray = call.modulators.find(({ name }) => name !== 'with');
  if (stray) {
    const place = call.name === 'start' ? 'begin a traversal' : `follow ${call.name}()`;
    throw new QueryError(`${stray.name}() cannot ${place}`, { span: stray.span });
  }
}

export function planOf({ steps }: Bytecode): Plan {
  const grouping = new Grouping();
  for (const instruction of steps) grouping.add(instruction);

  const plan: Step[] = [];
  for (const call of grouping.calls) {
    try {
      build(call, plan);
    } catch (error) {
      throw blame(error, call.instruction.span);
    }
  }
  return plan;
}

function planChild(bytecode: Bytecode): Plan {
  if (bytecode.steps.length > 0) return planOf(bytecode);

  const plan: Step[] = [];
  build(new StepCall({ name: 'identity', args: [] }, planChild), plan);
  return plan;
}
