import { parse } from '../../grammar/parser.ts';
import type { Source, Span } from '../../grammar/span.ts';
import type { Expression, Language, Link } from '../../grammar/tree.ts';
import { JavaClass } from '../bytecode/classes.ts';
import { blame, QueryError } from '../values/errors.ts';
import { ValueMap } from '../values/map.ts';
import { ValueSet } from '../values/set.ts';
import { didYouMean } from '../values/suggest.ts';
import type { Value } from '../values/value.ts';
import { callMethod, construct, readProperty } from './dispatch.ts';
import type { Host } from './host.ts';
import { CLASSES, CONSTANTS, FUNCTIONS } from './library/index.ts';
import type { CallSite } from './methods.ts';
import { numberLiteral } from './number-literals.ts';

type Code = () => Value;

function at<Result>(span: Span, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    throw blame(error, span);
  }
}

/** Compiles the syntax tree to closures and runs them, keeping the variables from one text to the next. */
export class Interpreter {
  readonly variables = new Map<string, Value>();

  constructor(
    private readonly host: Host,
    private readonly language: Language = 'groovy',
  ) {}

  /** The value of the last statement. A traversal comes back without having been run. */
  evaluate(source: Source): Value {
    const parsed = parse(source);
    if (parsed.kind === 'error') throw new QueryError(parsed.message, { span: parsed.span });

    let result: Value = null;
    for (const run of parsed.statements.map((statement) => this.compile(statement))) result = run();
    return result;
  }

  private compile(node: Expression): Code {
    switch (node.kind) {
      case 'constant':
        return () => node.value;
      case 'number': {
        const value = at(node.span, () => numberLiteral(node.text, this.language));
        return () => value;
      }
      case 'name':
        return () => this.lookUp(node.name, node.span);
      case 'list':
        return this.compileAll(node.items);
      case 'set': {
        const items = this.compileAll(node.items);
        return () => new ValueSet(items());
      }
      case 'map': {
        const entries = node.entries.map(({ key, value }) => [this.compile(key), this.compile(value)]);
        return () => ValueMap.of(entries.map(([key, value]) => [key(), value()]));
      }
      case 'assignment': {
        const compute = this.compile(node.value);
        return () => {
          const value = compute();
          this.variables.set(node.name, value);
          return value;
        };
      }
      case 'call':
      case 'new': {
        const site = this.site(node.kind === 'call' ? node.name : node.className, node.span);
        const args = this.compileAll(node.args);
        const call = node.kind === 'call' ? callFunction : construct;
        return () => at(node.span, () => call(args(), site));
      }
      case 'chain': {
        const head = this.compile(node.head);
        const links = node.links.map((link) => this.compileLink(link));
        return () => links.reduce((receiver, link) => link(receiver), head());
      }
    }
  }

  private compileAll(nodes: readonly Expression[]): () => Value[] {
    const codes = nodes.map((node) => this.compile(node));
    return () => codes.map((code) => code());
  }

  private compileLink({ name, args, span }: Link): (receiver: Value) => Value {
    const site = this.site(name, span);
    if (!args) return (receiver) => at(span, () => readProperty(receiver, site));

    const values = this.compileAll(args);
    return (receiver) => at(span, () => callMethod(receiver, values(), site));
  }

  private site(name: string, span: Span): CallSite {
    return { host: this.host, name, span };
  }

  private lookUp(name: string, span: Span): Value {
    const value = this.variables.has(name) ? this.variables.get(name) : CONSTANTS.get(name);
    if (value !== undefined) return value;
    if (CLASSES.has(name)) return new JavaClass(name);

    const hint = didYouMean(name, [...this.variables.keys(), ...CONSTANTS.keys(), ...CLASSES.keys()]);
    throw new QueryError(`there is no variable ${name}`, {
      span,
      hint,
      exception: 'MissingPropertyException',
    });
  }
}

function callFunction(args: Value[], site: CallSite): Value {
  const call = FUNCTIONS.get(site.name) ?? CLASSES.get(site.name)?.construct;
  if (call) return call(args, site);

  const hint = didYouMean(site.name, FUNCTIONS.keys(), '()');
  throw new QueryError(`there is no step or function ${site.name}()`, {
    hint,
    exception: 'MissingMethodException',
  });
}
