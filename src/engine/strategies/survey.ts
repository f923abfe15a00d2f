/** What a plan contains, as bits, so that a small traversal skips most strategies at the cost of one test each. */
import { type Plan, type Step, Trait } from '../plan/step.ts';

export type StepClass = abstract new (...args: never[]) => Step;

const MOST_CLASSES = 31;
const classes: StepClass[] = [];
const bitsByConstructor = new Map<unknown, number>();

/** The bits that stand for these classes of step in `Survey.classes`. */
export function anyOf(...wanted: StepClass[]): number {
  let bits = 0;
  for (const kind of wanted) {
    if (!classes.includes(kind) && classes.push(kind) > MOST_CLASSES)
      throw new Error('too many classes to survey');
    bits |= 1 << classes.indexOf(kind);
  }

  bitsByConstructor.clear();
  return bits;
}

function classBits(step: Step): number {
  let bits = bitsByConstructor.get(step.constructor);
  if (bits === undefined) {
    bits = classes.reduce((found, kind, bit) => (step instanceof kind ? found | (1 << bit) : found), 0);
    bitsByConstructor.set(step.constructor, bits);
  }
  return bits;
}

export class Survey {
  /** The traits of all steps together. */
  traits = 0;
  classes = 0;

  constructor(plan: Plan) {
    this.add(plan);
  }

  private add(plan: Plan): void {
    for (const step of plan) {
      this.traits |= step.traits | (step.by.length > 0 ? Trait.modulated : 0);
      this.classes |= classBits(step);
      for (const child of step.children) this.add(child);
      for (const child of step.by) this.add(child);
    }
  }
}
