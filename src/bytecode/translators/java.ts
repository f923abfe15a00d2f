import { Binary } from '../../values/binary.ts';
import { TextualValue, Timestamp } from '../../values/carried.ts';
import { Character } from '../../values/character.ts';
import { DateTime, type Moment } from '../../values/dates.ts';
import { Duration } from '../../values/duration.ts';
import type { Edge, Vertex } from '../../values/elements.ts';
import { ValueMap } from '../../values/map.ts';
import type { NumberType } from '../../values/numbers.ts';
import { Lambda, type Value } from '../../values/value.ts';
import { Bytecode } from '../bytecode.ts';
import type { JavaClass } from '../classes.ts';
import { bodyOf } from '../foreign.ts';
import { STRATEGY_SETTINGS } from '../strategy-settings.ts';
import { type CardinalityValue, isToken } from '../tokens.ts';
import { type NullType, typeOfNull } from './casts.ts';
import { DriverTranslator, type Setting } from './driver.ts';
import { needsRawArguments } from './java-generics.ts';
import { javaNotFinite, javaParser, quoted } from './spelling.ts';
import type { Receiver } from './translator.ts';
import { Verbatim } from './verbatim.ts';

const NULL_CASTS: Record<NullType, string> = {
  string: 'String',
  object: 'Object',
  map: 'Map<Object, Object>',
};

const HAS_INSTANCE = /^(?:ProductiveBy|VertexProgram)Strategy$/;

/** Their builders take objects where bytecode has names. */
const FROM_CONFIGURATION = /^(?:HaltedTraverser|MatchAlgorithm|VertexProgram)Strategy$/;

/** The method of `Lambda` that makes what a step takes in this place. */
function lambdaKind(step: string, position: number, { arity }: Lambda): string {
  if (/^(?:filter|until|emit)$/.test(step)) return 'predicate';
  if (step === 'sideEffect') return 'consumer';
  if (step === 'by') return arity === 2 ? 'comparator' : 'function';
  if (step === 'withSack')
    return ['supplier', arity === 2 ? 'binaryOperator' : 'unaryOperator'][position] ?? 'binaryOperator';
  if (step === 'withSideEffect') return position === 1 ? 'supplier' : 'binaryOperator';
  return step === 'sack' || step === 'fold' ? 'biFunction' : 'function';
}

const filled = (type: string, calls: string[]) =>
  `new ${type}()${calls.length > 0 ? ` {{ ${calls.join('; ')}; }}` : ''}`;

export class JavaTranslator extends DriverTranslator {
  protected readonly language = 'Java';

  override translate({ sources, steps }: Bytecode, source?: string): string {
    const compilable = steps.map((step, position) =>
      needsRawArguments(step, position, steps)
        ? { ...step, args: step.args.map((arg) => this.raw(arg)) }
        : step,
    );
    return super.translate(new Bytecode(sources, compilable), source);
  }

  protected number(digits: string, type: NumberType): string {
    if (type === 'Byte' || type === 'Short') return `(${type.toLowerCase()}) ${digits}`;
    if (type === 'BigInteger' || type === 'BigDecimal') return `new ${type}("${digits}")`;
    return digits + { Integer: '', Long: 'L', Float: 'f', Double: 'd' }[type];
  }

  protected notFinite(value: number, type: NumberType): string {
    return javaNotFinite(value, type);
  }

  protected list(items: string[]): string {
    return filled(
      'ArrayList<Object>',
      items.map((item) => `add(${item})`),
    );
  }

  protected set(items: string[], type = 'Object'): string {
    return filled(
      `HashSet<${type}>`,
      items.map((item) => `add(${item})`),
    );
  }

  protected map(map: ValueMap, keyType = 'Object'): string {
    return filled(
      `LinkedHashMap<${keyType}, Object>`,
      this.entries(map).map((entry) => `put(${entry.join(', ')})`),
    );
  }

  protected date(date: DateTime, original: Moment): string {
    if (original instanceof DateTime) return this.call('OffsetDateTime.parse', [String(date)]);
    return `new ${original instanceof Timestamp ? 'java.sql.Timestamp' : 'Date'}(${original.epochMillis}L)`;
  }

  protected uuid(text: string): string {
    return this.call('UUID.fromString', [text]);
  }

  protected vertex({ id, label }: Vertex): string {
    return this.call('new ReferenceVertex', [id, label]);
  }

  protected edge({ id, label, outVertex, inVertex }: Edge): string {
    return this.call('new ReferenceEdge', [id, label, inVertex, outVertex]);
  }

  protected configured(strategy: string, settings: readonly Setting[]): string {
    const isReadyMade = STRATEGY_SETTINGS.get(strategy)?.length === 0 || HAS_INSTANCE.test(strategy);
    if (isReadyMade && settings.length === 0) return `${strategy}.instance()`;
    if (FROM_CONFIGURATION.test(strategy) && settings.length > 0)
      return `${strategy}.create(new MapConfiguration(${this.map(ValueMap.of(settings), 'String')}))`;

    const calls = settings.map(([name, value]) =>
      strategy === 'OptionsStrategy' ? this.call('with', [name, value]) : this.builderCall(name, value),
    );
    return [strategy, 'build()', ...calls, 'create()'].join('.');
  }

  protected override strategyType(name: string): string {
    return `${name}.class`;
  }

  protected override className({ simpleName }: JavaClass): string {
    return `${simpleName}.class`;
  }

  protected override cardinalityValue({ cardinality, value }: CardinalityValue): string {
    return this.call(this.token(cardinality), [value]);
  }

  protected override step(name: string, args: readonly Value[], receiver: Receiver): string {
    const typed = args.map((arg, position) => {
      if (arg instanceof Lambda) return new Verbatim(this.lambda(arg, lambdaKind(name, position, arg)));

      const type = arg === null && typeOfNull(name, position, args);
      return type ? new Verbatim(`(${NULL_CASTS[type]}) null`) : arg;
    });
    return super.step(name, typed, receiver);
  }

  protected override lambda(lambda: Lambda, kind = 'function'): string {
    return this.call(`Lambda.${kind}`, [bodyOf(lambda)]);
  }

  protected override other(value: Value): string {
    if (value instanceof Character) return quoted(value.text, "'");
    if (value instanceof Duration || value instanceof TextualValue)
      return this.call(javaParser(value), [String(value)]);
    if (!(value instanceof Binary)) return super.other(value);

    const bytes = this.call('Base64.getDecoder().decode', [value.bytes.toString('base64')]);
    return value.type === 'ByteBuffer' ? `java.nio.ByteBuffer.wrap(${bytes})` : bytes;
  }

  private raw(value: Value): Value {
    if (isToken(value, 'Operator'))
      return new Verbatim(`(java.util.function.BiFunction) ${this.literal(value)}`);
    return value instanceof Bytecode ? new Verbatim(`(Traversal) ${this.literal(value)}`) : value;
  }

  private builderCall(name: string, value: Value): string {
    if (name === 'keys') return `reservedKeys(${this.set(this.itemsOf(value), 'String')})`;
    if (name === 'readPartitions') return `${name}(${this.itemsOf(value).join(', ')})`;

    const isChain = value instanceof Bytecode && value.steps.length > 1;
    return this.call(name, [isChain ? this.raw(value) : value]);
  }
}
