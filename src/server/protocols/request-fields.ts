/** Checks the fields of a request, which hold whatever the client put there. */
import type { Language } from '../../../grammar/tree.ts';
import { Bytecode } from '../../bytecode/bytecode.ts';
import { ENUMS } from '../../bytecode/tokens.ts';
import { ValueMap } from '../../values/map.ts';
import { isNumeric, toDouble } from '../../values/numbers.ts';
import { describe, textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import type { Context } from '../context.ts';
import { Refusal } from '../refusal.ts';
import { type Job, requestOptionsIn } from '../running/job.ts';

const DEFAULT_BATCH_SIZE = 64;
const NOTHING: ReadonlyMap<string, never> = new Map<string, never>();

/** A binding would hide the token of its name, so Gremlin Server refuses these. */
const RESERVED_NAMES = new Set(
  (['T', 'Column', 'Order', 'Operator', 'Scope', 'Pop'] as const).flatMap((type) => Object.keys(ENUMS[type])),
);

export const badArgument = (message: string) => new Refusal('bad arguments', message);

export class RequestFields {
  readonly gremlin: string | Bytecode;
  private readonly inQuery: ValueMap;

  constructor(private readonly fields: ValueMap) {
    const gremlin = fields.get('gremlin') ?? null;
    if (gremlin === null) throw badArgument('the request has no [gremlin] argument');
    if (typeof gremlin !== 'string' && !(gremlin instanceof Bytecode))
      throw badArgument(`[gremlin] must be a script or bytecode, not ${describe(gremlin)}`);

    this.gremlin = gremlin;
    this.inQuery = requestOptionsIn(gremlin);
  }

  get batchSize(): number {
    return this.count('batchSize') || DEFAULT_BATCH_SIZE;
  }

  isSet(name: string): boolean {
    return textOf(this.option(name)) === 'true';
  }

  /** A job outside any session. */
  job({ connection, service }: Context, usualLanguage: Language): Job {
    return {
      gremlin: this.gremlin,
      language: this.language(usualLanguage),
      bindings: this.bindings(service.limits.bindings),
      aliases: this.aliases(),
      timeoutMillis:
        this.count('evaluationTimeout') ?? this.count('timeoutMillis') ?? this.count('timeoutMs'),
      wantsReferences: this.option('materializeProperties') === 'tokens',
      session: undefined,
      isManaged: this.isSet('manageTransaction'),
      client: connection.user ? `${connection.user}@${connection.address}` : connection.address,
    };
  }

  /** What the query says with `with()` beats the request's field. */
  private option(name: string): Value {
    return this.inQuery.get(name) ?? this.fields.get(name) ?? null;
  }

  private count(name: string): number | undefined {
    const value = this.option(name);
    if (value === null) return undefined;

    const count = isNumeric(value) ? toDouble(value) : Number(typeof value === 'string' ? value : Number.NaN);
    if (count >= 0) return Math.ceil(count);
    throw badArgument(`[${name}] must be a number that is not negative, not ${describe(value)}`);
  }

  private language(usual: Language): Language {
    const name = this.fields.get('language') ?? null;
    if (name === null) return usual;
    if (name === 'gremlin-groovy') return 'groovy';
    if (name === 'gremlin-lang') return name;
    throw badArgument(`[language] must be gremlin-groovy or gremlin-lang, not ${describe(name)}`);
  }

  private named<Member>(field: string, read: (value: Value) => Member): ReadonlyMap<string, Member> {
    const map = this.fields.get(field) ?? null;
    if (map === null) return NOTHING;
    if (!(map instanceof ValueMap)) throw badArgument(`[${field}] must be a map, not ${describe(map)}`);

    const named = new Map<string, Member>();
    for (const name of map.keys()) {
      if (typeof name !== 'string')
        throw badArgument(`the keys of [${field}] must be strings, not ${describe(name)}`);
      named.set(name, read(map.get(name) ?? null));
    }
    return named;
  }

  private bindings(most: number): ReadonlyMap<string, Value> {
    const bindings = this.named('bindings', (value) => value);
    if (bindings.size === 0) return bindings;
    if (bindings.size > most)
      throw badArgument(`the request has ${bindings.size} bindings, which is more than the limit of ${most}`);

    const reserved = [...bindings.keys()].filter((name) => RESERVED_NAMES.has(name));
    if (reserved.length > 0)
      throw badArgument(`bindings may not have reserved names: [${reserved.join(', ')}]`);
    return bindings;
  }

  private aliases(): ReadonlyMap<string, string> {
    const aliases = this.named('aliases', textOf);
    const source = this.fields.get('g') ?? null;
    return source === null ? aliases : new Map(aliases).set('g', textOf(source));
  }
}
