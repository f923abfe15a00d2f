import { Binary } from '../../values/binary.ts';
import { TextualValue, Timestamp, VendorValue } from '../../values/carried.ts';
import { Character } from '../../values/character.ts';
import { DateTime, type Moment } from '../../values/dates.ts';
import { Duration } from '../../values/duration.ts';
import { Edge, type Element, Vertex } from '../../values/elements.ts';
import type { NumberType } from '../../values/numbers.ts';
import type { Lambda, Value } from '../../values/value.ts';
import type { Instruction } from '../bytecode.ts';
import { type JavaClass, StrategySpec } from '../classes.ts';
import { asClosure, lambdaText } from '../foreign.ts';
import type { Token } from '../tokens.ts';
import { GremlinLangTranslator } from './gremlin-lang.ts';
import { isIdentifier, javaNotFinite, javaParser } from './spelling.ts';

const REFERENCES = 'org.apache.tinkerpop.gremlin.structure.util.reference';

/** The enums that are nested in another class. */
const ENUM_CLASSES: Record<string, string> = {
  Cardinality: 'VertexProperty.Cardinality',
  Barrier: 'SackFunctions.Barrier',
};

/** The language that Gremlin Server 3 reads scripts in, unless it is told otherwise. */
export class GroovyTranslator extends GremlinLangTranslator {
  protected override readonly language = 'Groovy';

  /** Groovy undoes escapes in several passes, so a backslash is kept apart from what could make it one again. */
  protected override string(text: string): string {
    const pieces = text.split(/(?<=\\)(?=[u$\d\p{C}\p{Z}])/u).map((piece) => super.string(piece));
    return pieces.length === 1 ? pieces[0] : `(${pieces.join(' + ')})`;
  }

  protected override number(digits: string, type: NumberType): string {
    if (type === 'Byte' || type === 'Short') return `(${digits} as ${type.toLowerCase()})`;
    // With no point, Groovy would read a BigInteger.
    if (type === 'BigDecimal' && !/^-?\d+\.\d+$/.test(digits)) return `new BigDecimal('${digits}')`;
    if (type === 'BigDecimal' || type === 'BigInteger') return digits + (this.style === 'modern' ? 'g' : 'G');
    return super.number(digits, type);
  }

  protected override notFinite(value: number, type: NumberType): string {
    return javaNotFinite(value, type);
  }

  protected override set(items: string[]): string {
    return `${this.list(items)} as Set`;
  }

  protected override date(date: DateTime, original: Moment): string {
    if (original instanceof DateTime) return super.date(date, original);
    return `new ${original instanceof Timestamp ? 'java.sql.Timestamp' : 'Date'}(${original.epochMillis}L)`;
  }

  protected override uuid(text: string): string {
    return this.call('UUID.fromString', [text]);
  }

  /** A configured Computer is in our bytecode as its strategy, which withComputer() does not take. */
  protected override computer(instruction: Instruction): Instruction {
    return instruction.args[0] instanceof StrategySpec ? super.computer(instruction) : instruction;
  }

  protected override settingName(name: string): string {
    return isIdentifier(name) && this.style !== 'request' ? name : this.string(name);
  }

  protected override token({ type, name }: Token): string {
    return `${(this.style !== 'modern' && ENUM_CLASSES[type]) || type}.${name}`;
  }

  protected override className({ simpleName, qualifiedName }: JavaClass): string {
    return /^java(?:\.\w+)+$/.test(qualifiedName) ? qualifiedName : simpleName;
  }

  protected override element(element: Element): string {
    const prefix = this.style === 'request' ? `${REFERENCES}.` : '';
    if (element instanceof Vertex)
      return this.call(`new ${prefix}ReferenceVertex`, [element.id, element.label]);
    if (!(element instanceof Edge)) return super.element(element);

    const { id, label, inVertex, outVertex } = element;
    return this.call(`new ${prefix}ReferenceEdge`, [id, label, inVertex, outVertex]);
  }

  protected override lambda(lambda: Lambda): string {
    return asClosure(lambdaText(lambda).script);
  }

  protected override other(value: Value): string {
    if (value instanceof Character) return `(${this.string(value.text)} as char)`;
    if (value instanceof Duration || value instanceof TextualValue)
      return this.call(javaParser(value), [String(value)]);
    if (value instanceof VendorValue && value.typeName === 'Geoshape')
      return this.call('Geoshape.fromWkt', [String(value)]);
    if (!(value instanceof Binary)) return super.other(value);

    const bytes = `'${value.bytes.toString('base64')}'.decodeBase64()`;
    return value.type === 'ByteBuffer' ? `java.nio.ByteBuffer.wrap(${bytes})` : bytes;
  }
}
