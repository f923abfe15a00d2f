/** The classes that `traversal(SomeTraversalSource)` can name. */
import type { Instruction } from '../../../bytecode/bytecode.ts';
import { JavaClass } from '../../../bytecode/classes.ts';
import type { Target } from '../../../bytecode/target.ts';
import type { Argument } from '../../library/arguments.ts';
import { WrongArgument } from '../../runtime/exceptions.ts';
import { TraversalSource } from '../traversal.ts';

const PLAIN = 'GraphTraversalSource';

export const SOURCE_CLASSES = [PLAIN, 'SparqlTraversalSource', 'CredentialTraversalSource'];

/** The source of a DSL. A table of methods can match it by its `typeName`. */
class DslSource extends TraversalSource {
  constructor(
    private readonly className: string,
    target: Target,
    options?: readonly Instruction[],
  ) {
    super(target, options);
  }

  override get typeName(): string {
    return this.className;
  }

  override withOption(option: Instruction): TraversalSource {
    return new DslSource(this.className, this.target, [...this.options, option]);
  }

  override toString(): string {
    return super.toString().replace(PLAIN.toLowerCase(), this.className.toLowerCase());
  }
}

export function sourceClassIn(type: Argument): string {
  if (type === undefined) return PLAIN;
  if (type instanceof JavaClass && SOURCE_CLASSES.includes(type.simpleName)) return type.simpleName;
  throw new WrongArgument(`the class ${SOURCE_CLASSES.join(' or ')}`, type);
}

export function sourceOfClass(
  className: string,
  target: Target,
  options?: readonly Instruction[],
): TraversalSource {
  return className === PLAIN
    ? new TraversalSource(target, options)
    : new DslSource(className, target, options);
}
