/** Plain objects as the elements of one label. Each operation is one traversal, so it is all or nothing. */
import { Bytecode, type Instruction } from '../../bytecode/bytecode.ts';
import { Cardinality, Direction, T } from '../../bytecode/tokens.ts';
import { QueryError } from '../../values/errors.ts';
import type { Value } from '../../values/value.ts';
import { kindOf, toValue } from '../arguments.ts';
import { LocalSource, LocalTraversal } from '../local.ts';
import { checkText, entriesOf, unknownKey } from '../options.ts';
import { RemoteSource, RemoteTraversal } from '../remote.ts';
import { twinOf } from '../store.ts';
import { type Field, fieldsOf } from './fields.ts';

type Data = Record<string, unknown>;
type ElementMap = Map<unknown, unknown>;

const step = (name: string, ...args: Value[]): Instruction => ({ name, args });
const child = (...steps: Instruction[]) => new Bytecode([], steps);

/** A server may tell the id 1 from 1L, which JavaScript cannot. */
function withId(start: 'V' | 'E', given: unknown): Instruction[] {
  const id = toValue(given);
  if (id === null || Array.isArray(id)) throw new QueryError(`${kindOf(given)} is not an id`);

  const twin = twinOf(id);
  return [twin === undefined ? step(start, id) : step(start, id, twin), step('limit', 1)];
}

/** On a server, bad input too is a rejected promise. */
function perform<Result>(on: unknown, plan: () => Instruction[], finish: (rows: ElementMap[]) => Result) {
  const rowsOf = (results: unknown[]) => finish(results as ElementMap[]);
  const later = async (traversal: () => RemoteTraversal) => rowsOf(await traversal().toList());

  if (on instanceof LocalSource) return rowsOf(on.start(plan()).toList());
  if (on instanceof LocalTraversal) return rowsOf(on.followedBy(plan()).toList());
  if (on instanceof RemoteSource) return later(() => on.start(plan()));
  if (on instanceof RemoteTraversal) return later(() => on.followedBy(plan()));
  throw new QueryError(`a mapping needs g or a traversal from it first, got ${kindOf(on)}`);
}

const ENDS = { from: 'outV', to: 'inV' } as const;

export class Mapping {
  private readonly fields: readonly Field[];
  private readonly ends: readonly (keyof typeof ENDS)[];

  constructor(
    private readonly start: 'V' | 'E',
    readonly label: string,
    declared: unknown,
  ) {
    checkText(label, 'the label');
    this.ends = start === 'E' ? ['from', 'to'] : [];
    this.fields = fieldsOf(declared, ['id', ...this.ends]);
  }

  save(g: unknown, given: Data) {
    const plan = () => {
      const data = this.known(given);
      return [...this.placing(data), ...this.writing(data), this.reading];
    };

    return perform(g, plan, ([row]) => {
      if (row) return this.objectOf(row);
      throw new QueryError(`cannot save this ${this.label}: there is no vertex ${given.from} or ${given.to}`);
    });
  }

  get(g: unknown, id: unknown) {
    const plan = () => [...this.one(id), this.reading];
    return perform(g, plan, ([row]) => row && this.objectOf(row));
  }

  find(g: unknown, filter: Data = {}) {
    const plan = () => {
      this.known(filter);
      // A key that is there but undefined is refused, as dropping it would match too much.
      const tests = Object.keys(filter).map((key) => this.test(key, filter[key]));
      return [step(this.start), step('hasLabel', this.label), ...tests, this.reading];
    };
    return perform(g, plan, (rows) => rows.map((row) => this.objectOf(row)));
  }

  read(traversal: unknown) {
    const plan = () => [step('hasLabel', this.label), this.reading];
    return perform(traversal, plan, (rows) => rows.map((row) => this.objectOf(row)));
  }

  remove(g: unknown, id: unknown) {
    const plan = () => [...this.one(id), step('drop')];
    return perform(g, plan, () => {});
  }

  private get reading(): Instruction {
    return step('elementMap', ...this.fields.map(({ key }) => key));
  }

  private known(given: unknown): Data {
    const keys = ['id', ...this.ends, ...this.fields.map(({ key }) => key)];
    const entries = entriesOf(given ?? null, `a ${this.label}`);

    const stranger = entries.find(([key]) => !keys.includes(key));
    if (stranger) throw unknownKey(stranger[0], keys, this.label, 'key');
    return Object.assign(Object.create(null), Object.fromEntries(entries));
  }

  private one(id: unknown): Instruction[] {
    return [...withId(this.start, id), step('hasLabel', this.label)];
  }

  private test(key: string, wanted: unknown): Instruction {
    const field = this.fields.find((each) => each.key === key);
    if (field) return step('has', key, field.stored(wanted));

    const hasId = step('hasId', toValue(wanted));
    return key === 'from' || key === 'to' ? step('where', child(step(ENDS[key]), hasId)) : hasId;
  }

  /** The steps that find the element to write to, or add it. An edge cannot be moved to other ends. */
  private placing(data: Data): Instruction[] {
    const missing = this.ends.find((end) => data[end] === undefined);
    if (missing) throw new QueryError(`a ${this.label} needs '${missing}', the id of a vertex`);

    const adding =
      this.start === 'V'
        ? [step('addV', this.label)]
        : [
            ...withId('V', data.from),
            step('as', 'from'),
            ...withId('V', data.to),
            step('addE', this.label),
            step('from', 'from'),
          ];
    if (data.id === undefined) return adding;

    const isTheSame = [step('hasLabel', this.label), ...this.ends.map((end) => this.test(end, data[end]))];
    const choices = [
      child(step('unfold'), ...isTheSame),
      child(step('unfold'), step('fail', `another element already has the id ${data.id}`)),
      child(...adding, step('property', T.id, toValue(data.id))),
    ];
    return [...withId(this.start, data.id), step('fold'), step('coalesce', ...choices)];
  }

  private writing(data: Data): Instruction[] {
    const cardinality = this.start === 'V' ? [Cardinality.single] : [];

    return this.fields.flatMap((field) => {
      const value = field.checked(data[field.key], `a ${this.label}`);
      if (value !== undefined) return step('property', ...cardinality, field.key, field.stored(value));
      return data.id === undefined
        ? []
        : step('sideEffect', child(step('properties', field.key), step('drop')));
    });
  }

  private objectOf(row: ElementMap): Data {
    const id = row.get(T.id);
    const endOf = (end: string) => row.get(end === 'from' ? Direction.OUT : Direction.IN) as ElementMap;

    const entries = [
      ['id', id],
      ...this.ends.map((end) => [end, endOf(end).get(T.id)]),
      ...this.fields.map((field) => [field.key, field.checked(row.get(field.key), `${this.label} ${id}`)]),
    ];
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
}
