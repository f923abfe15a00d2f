/** The rules for expressions. Each choice is made on one token, or by a gate from lookahead.ts. */
import { EmbeddedActionsParser, type IToken, type ParserMethod } from 'chevrotain';
import * as build from './build.ts';
import { firstTokenStrategy } from './first-token.ts';
import {
  type Peek,
  startsCast,
  startsLambda,
  startsLink,
  startsParameters,
  startsTypedName,
} from './lookahead.ts';
import { NESTING_LIMIT, nestedTooDeeply } from './problem.ts';
import type { Source, Span } from './span.ts';
import * as t from './tokens.ts';
import type {
  Access,
  ClosureLiteral,
  Expression,
  Item,
  Language,
  Link,
  Statement,
  Term,
  TypeName,
  Variable,
} from './tree.ts';

type Rule<Result> = ParserMethod<[], Result>;

const ACCESS: Record<string, Access> = { '?.': 'safe', '?[': 'safe', '*.': 'spread' };
const NO_ARGUMENTS: readonly Item[] = [];

/** Chevrotain would word a message for every failure; ours come from syntax-errors.ts. */
const EXPECTATIONS = {
  buildMismatchTokenMessage: ({ expected }: { expected: { LABEL?: string } }) => expected.LABEL ?? '',
  buildNotAllInputParsedMessage: () => '',
  buildNoViableAltMessage: () => '',
  buildEarlyExitMessage: () => '',
};

export abstract class ExpressionRules extends EmbeddedActionsParser {
  protected source: Source = { text: '', firstLine: 1 };
  protected language: Language = 'groovy';
  protected depth = 0;
  protected readonly peek: Peek = (distance) => this.LA(distance);

  protected abstract readonly statements: Rule<Statement[]>;
  protected abstract readonly switch: Rule<Expression>;

  constructor() {
    super(t.VOCABULARY, {
      maxLookahead: 1,
      lookaheadStrategy: firstTokenStrategy(() => this.LA(1)),
      skipValidations: true,
      errorMessageProvider: EXPECTATIONS,
    });
  }

  protected readonly expression: Rule<Expression> = this.RULE('expression', () => {
    this.descend();
    const node = this.OR([
      { GATE: () => startsLambda(this.peek), ALT: () => this.SUBRULE(this.lambda) },
      { ALT: () => this.SUBRULE(this.assignment) },
    ]);
    this.depth--;
    return node;
  });

  private readonly assignment = this.RULE('assignment', (): Expression => {
    const first = this.LA(1);
    const left = this.SUBRULE(this.operation);

    const whole = this.OPTION(() =>
      this.OR<Expression>([
        {
          ALT: () => {
            const operator = this.CONSUME(t.Assigning).image.slice(0, -1);
            const target = this.ACTION(() => build.assignable(left));
            const value = this.SUBRULE(this.expression);
            return { kind: 'assignment', target, operator, value, span: this.spanFrom(first) };
          },
        },
        {
          ALT: () => {
            this.CONSUME(t.Question);
            const whenTrue = this.SUBRULE2(this.expression);
            this.CONSUME(t.Colon);
            const whenFalse = this.SUBRULE3(this.expression);
            return { kind: 'conditional', test: left, whenTrue, whenFalse, span: this.spanFrom(first) };
          },
        },
        {
          ALT: () => {
            this.CONSUME(t.Elvis);
            const whenFalse = this.SUBRULE4(this.expression);
            return { kind: 'conditional', test: left, whenFalse, span: this.spanFrom(first) };
          },
        },
      ]),
    );
    return whole ?? left;
  });

  protected readonly operation = this.RULE('operation', (): Expression => {
    const head = this.SUBRULE(this.unary);
    const terms: Term[] = [];

    this.MANY(() => {
      const operator = this.LA(1);
      const operand = this.OR<Expression>([
        { ALT: () => this.CONSUME(t.Operator) && this.SUBRULE2(this.unary) },
        { ALT: () => this.CONSUME(t.As) && this.SUBRULE(this.type) },
        { ALT: () => this.CONSUME(t.InstanceOf) && this.SUBRULE2(this.type) },
      ]);
      terms.push({ operator: operator.image, operand, span: this.spanOf(operator) });
    });
    return terms.length === 0 ? head : this.ACTION(() => build.operation(head, terms));
  });

  private readonly unary: Rule<Expression> = this.RULE('unary', () =>
    this.OR([
      {
        GATE: () => this.LA(1).tokenType !== t.OpenParen || startsCast(this.peek),
        ALT: () => this.SUBRULE(this.prefixed),
      },
      { ALT: () => this.SUBRULE(this.power) },
    ]),
  );

  private readonly prefixed = this.RULE('prefixed', (): Expression => {
    const first = this.LA(1);
    const type = this.OR([
      { ALT: () => void this.CONSUME(t.Prefix) },
      { ALT: () => this.inParens(() => this.SUBRULE(this.type)) },
    ]);

    this.descend();
    const value = this.SUBRULE(this.unary);
    this.depth--;

    const span = this.spanFrom(first);
    return type
      ? { kind: 'cast', type, value, span }
      : this.ACTION(() => build.prefixed(first.image, value, span));
  });

  private readonly power = this.RULE('power', (): Expression => {
    const head = this.SUBRULE(this.chain);
    const terms: Term[] = [];

    this.MANY(() => {
      const span = this.spanOf(this.CONSUME(t.Power));
      const operand = this.OR([
        { GATE: () => this.LA(1).tokenType !== t.OpenParen, ALT: () => this.SUBRULE(this.prefixed) },
        { ALT: () => this.SUBRULE2(this.chain) },
      ]);
      terms.push({ operator: '**', operand, span });
    });
    return terms.length === 0 ? head : this.ACTION(() => build.operation(head, terms));
  });

  private readonly chain = this.RULE('chain', (): Expression => {
    const first = this.LA(1);
    const head = this.SUBRULE(this.primary);
    const links: Link[] = [];

    const continues = () => startsLink(this.peek);
    this.MANY({ GATE: continues, DEF: () => links.push(this.SUBRULE(this.link)) });
    const node: Expression =
      links.length === 0 ? head : { kind: 'chain', head, links, span: this.spanFrom(first) };

    const operator = this.OPTION(() => this.CONSUME(t.Step))?.image;
    if (!operator) return node;

    const target = this.ACTION(() => build.assignable(node));
    return { kind: 'update', operator, target, givesOldValue: true, span: this.spanFrom(first) };
  });

  private readonly link = this.RULE(
    'link',
    (): Link =>
      this.OR([
        { ALT: () => this.SUBRULE(this.member, { ARGS: [this.CONSUME(t.Member).image] }) },
        {
          GATE: () => this.LA(1).tokenType === t.Name,
          ALT: () => this.SUBRULE2(this.member, { ARGS: ['.'] }),
        },
        { ALT: () => this.SUBRULE(this.subscript) },
        { ALT: () => this.SUBRULE(this.invocation) },
      ]),
  );

  private readonly member = this.RULE('member', (dot: string): Link => {
    const first = this.LA(1);
    const name = this.OR2<string | Expression>([
      { ALT: () => this.CONSUME(t.Name).image },
      { ALT: () => this.SUBRULE(this.string) },
      { ALT: () => this.SUBRULE(this.parenthesised) },
    ]);
    const args = this.OPTION(() => this.SUBRULE(this.arguments));

    const isPointer = dot === '.&' || dot === '::';
    const usualKind = args ? 'method' : 'property';
    return {
      kind: isPointer ? 'pointer' : usualKind,
      access: ACCESS[dot] ?? 'plain',
      name,
      args: args ?? NO_ARGUMENTS,
      span: this.spanFrom(first),
    };
  });

  private readonly subscript = this.RULE('subscript', (): Link => {
    const open = this.CONSUME(t.Subscript);
    const items = this.SUBRULE(this.items);
    this.CONSUME(t.CloseBracket);

    const span = this.spanFrom(open);
    const index = this.ACTION(() => build.indexOf(items, span));
    return { kind: 'index', access: ACCESS[open.image] ?? 'plain', index, span };
  });

  private readonly invocation = this.RULE('invocation', (): Link => {
    const first = this.LA(1);
    const args = this.SUBRULE(this.arguments);
    return { kind: 'method', access: 'plain', name: 'call', args, span: this.spanFrom(first) };
  });

  private readonly arguments = this.RULE('arguments', (): Item[] => {
    const first = this.LA(1);
    const args = this.OR<Item[]>([
      {
        ALT: () => {
          const items = this.inParens(() => this.SUBRULE(this.items));
          return this.ACTION(() => build.argumentsOf(items, this.spanFrom(first)));
        },
      },
      { ALT: () => [this.SUBRULE(this.closure)] },
    ]);
    this.MANY(() => {
      const closure = this.SUBRULE2(this.closure);
      this.ACTION(() => args.push(closure));
    });
    return args;
  });

  protected readonly items = this.RULE('items', (): build.Items => {
    const items: build.Items = { plain: [], entries: [] };
    this.OPTION(() => {
      this.SUBRULE(this.item, { ARGS: [items] });
      this.MANY(() => {
        this.CONSUME(t.Comma);
        this.OR([
          { ALT: () => this.SUBRULE2(this.item, { ARGS: [items] }) },
          { GATE: () => t.closesBracket(this.LA(1)), ALT: () => undefined },
        ]);
      });
    });
    return items;
  });

  private readonly item = this.RULE('item', (into: build.Items): void => {
    const star = this.OPTION(() => this.CONSUME(t.Star));
    const spreadsMap = this.OPTION2({ GATE: () => star !== undefined, DEF: () => this.CONSUME(t.Colon) });
    const first = this.SUBRULE(this.expression);
    const value = this.OPTION3({
      GATE: () => star === undefined,
      DEF: () => this.CONSUME2(t.Colon) && this.SUBRULE2(this.expression),
    });

    if (this.RECORDING_PHASE) return;
    if (spreadsMap) into.entries.push({ value: first });
    else if (star) into.plain.push({ kind: 'spread', value: first, span: this.spanFrom(star) });
    else if (value) into.entries.push({ key: build.keyOf(first), value });
    else into.plain.push(first);
  });

  private readonly primaries = [
    { ALT: () => this.SUBRULE(this.nameOrCall) },
    { ALT: () => this.SUBRULE(this.string) },
    { ALT: () => this.SUBRULE(this.literal) },
    { ALT: () => this.SUBRULE(this.listOrMap) },
    { ALT: () => this.SUBRULE(this.braces) },
    { ALT: () => this.SUBRULE(this.parenthesised) },
    { ALT: () => this.SUBRULE(this.construction) },
    { ALT: () => this.SUBRULE(this.switch) },
  ];

  private readonly primary: Rule<Expression> = this.RULE('primary', () => this.OR(this.primaries));

  private readonly nameOrCall = this.RULE('nameOrCall', (): Expression => {
    const name = this.CONSUME(t.Name);
    const args = this.OPTION(() => this.SUBRULE(this.arguments));
    const span = this.spanFrom(name);
    return args ? { kind: 'call', name: name.image, args, span } : { kind: 'name', name: name.image, span };
  });

  private readonly literal = this.RULE('literal', (): Expression => {
    const token = this.LA(1);
    this.OR([{ ALT: () => this.CONSUME(t.NumberText) }, { ALT: () => this.CONSUME(t.Literal) }]);

    const span = this.spanOf(token);
    if (token.tokenType === t.NumberText) return { kind: 'number', text: token.image, span };
    return { kind: 'constant', value: token.image === 'null' ? null : token.image === 'true', span };
  });

  private readonly string = this.RULE(
    'string',
    (): Expression =>
      this.OR([
        { ALT: () => this.text(this.CONSUME(t.StringText)) },
        { ALT: () => this.SUBRULE(this.template) },
      ]),
  );

  private readonly template = this.RULE('template', (): Expression => {
    const open = this.CONSUME(t.TemplateStart);
    const parts: Expression[] = [];
    this.MANY(() => {
      const part = this.OR([
        { ALT: () => this.text(this.CONSUME(t.TemplateText)) },
        { ALT: () => this.CONSUME(t.Dollar) && this.SUBRULE(this.interpolation) },
      ]);
      parts.push(part);
    });
    this.CONSUME(t.TemplateEnd);
    return { kind: 'template', parts, span: this.spanFrom(open) };
  });

  private readonly interpolation = this.RULE(
    'interpolation',
    (): Expression =>
      this.OR([
        {
          ALT: () => {
            const closure = this.SUBRULE(this.closure);
            return this.ACTION(() => build.valueOfBlock(closure));
          },
        },
        { GATE: () => this.LA(1).tokenType !== t.OpenBrace, ALT: () => this.SUBRULE(this.chain) },
      ]),
  );

  private readonly listOrMap = this.RULE('listOrMap', (): Expression => {
    const open = this.CONSUME(t.OpenBracket);
    const items = this.OR([
      { ALT: () => void this.CONSUME(t.Colon) },
      { ALT: () => this.SUBRULE(this.items) },
    ]);
    this.CONSUME(t.CloseBracket);

    const span = this.spanFrom(open);
    return items ? this.ACTION(() => build.listOrMap(items, span)) : { kind: 'map', entries: [], span };
  });

  private readonly braces = this.RULE(
    'braces',
    (): Expression =>
      this.OR([
        { GATE: () => this.language === 'gremlin-lang', ALT: () => this.SUBRULE(this.set) },
        { ALT: () => this.SUBRULE(this.closure) },
      ]),
  );

  private readonly set = this.RULE('set', (): Expression => {
    const open = this.CONSUME(t.OpenBrace);
    const items = this.SUBRULE(this.items);
    this.CONSUME(t.CloseBrace);
    return this.ACTION(() => build.set(items, this.spanFrom(open)));
  });

  private readonly closure = this.RULE('closure', (): ClosureLiteral => {
    const open = this.CONSUME(t.OpenBrace);
    const parameters = this.OPTION({
      GATE: () => startsParameters(this.peek),
      DEF: () => {
        const declared = this.SUBRULE(this.parameters);
        this.CONSUME(t.Arrow);
        return declared;
      },
    });
    const body = this.SUBRULE(this.statements);
    this.CONSUME(t.CloseBrace);
    return { kind: 'closure', parameters, body, span: this.spanFrom(open) };
  });

  private readonly lambda = this.RULE('lambda', (): Expression => {
    const first = this.LA(1);
    const parameters = this.OR([
      { ALT: () => [{ name: this.CONSUME(t.Name).image, span: this.spanOf(first) }] },
      { ALT: () => this.inParens(() => this.SUBRULE(this.parameters)) },
    ]);
    this.CONSUME(t.Arrow);

    const value = this.SUBRULE(this.expression);
    const body = value.kind === 'closure' && !value.parameters ? value.body : [value];
    return { kind: 'closure', parameters, body, span: this.spanFrom(first) };
  });

  protected readonly parameters = this.RULE('parameters', (): Variable[] => {
    const parameters: Variable[] = [];
    this.MANY_SEP({ SEP: t.Comma, DEF: () => parameters.push(this.SUBRULE(this.variable)) });
    return parameters;
  });

  protected readonly variable = this.RULE('variable', (): Variable => {
    this.MANY(() => this.CONSUME(t.Def));
    const type = this.OPTION({ GATE: () => startsTypedName(this.peek), DEF: () => this.SUBRULE(this.type) });
    const takesRest = this.OPTION2(() => this.CONSUME(t.Ellipsis)) !== undefined;
    const name = this.CONSUME(t.Name);
    const value = this.OPTION3(() => this.CONSUME(t.Equals) && this.SUBRULE(this.assignment));
    return { name: name.image, type, value, takesRest, span: this.spanOf(name) };
  });

  private readonly parenthesised = this.RULE('parenthesised', (): Expression => {
    const open = this.LA(1);
    const head = this.inParens(() => this.SUBRULE(this.expression));
    return { kind: 'chain', head, links: [], span: this.spanFrom(open) };
  });

  private readonly construction = this.RULE('construction', (): Expression => {
    const keyword = this.CONSUME(t.New);
    const type = this.SUBRULE(this.type);

    return this.OR<Expression>([
      {
        GATE: () => type.name.endsWith('[]'),
        ALT: () => ({ kind: 'cast', type, value: this.SUBRULE(this.set), span: this.spanFrom(keyword) }),
      },
      {
        ALT: () => {
          const items = this.inParens(() => this.SUBRULE(this.items));
          const span = this.spanFrom(keyword);
          return {
            kind: 'new',
            type,
            args: this.ACTION(() => build.constructorArguments(items, span, this.LA(1))),
            span,
          };
        },
      },
      {
        ALT: () => {
          const sizes: Expression[] = [];
          this.AT_LEAST_ONE(() => {
            this.CONSUME(t.OpenBracket);
            sizes.push(this.SUBRULE(this.expression));
            this.CONSUME(t.CloseBracket);
          });
          return { kind: 'array', type, sizes, span: this.spanFrom(keyword) };
        },
      },
    ]);
  });

  protected readonly type = this.RULE('type', (): TypeName => {
    const first = this.CONSUME(t.Name);
    let name = first.image;
    this.MANY(() => {
      this.CONSUME(t.Dot);
      name = this.CONSUME2(t.Name).image;
    });
    this.MANY2({
      GATE: () => this.LA(2).tokenType === t.CloseBracket,
      DEF: () => {
        name += this.CONSUME(t.OpenBracket).image + this.CONSUME(t.CloseBracket).image;
      },
    });
    return { kind: 'type', name, span: this.spanFrom(first) };
  });

  protected inParens<Inside>(inside: () => Inside): Inside {
    this.CONSUME(t.OpenParen);
    const result = inside();
    this.CONSUME(t.CloseParen);
    return result;
  }

  protected descend(): void {
    if (++this.depth > NESTING_LIMIT) throw nestedTooDeeply(this.LA(0).startOffset);
  }

  protected spanOf(token: IToken): Span {
    return { source: this.source, start: token.startOffset, end: t.endOf(token) };
  }

  protected spanFrom(first: IToken): Span {
    return { source: this.source, start: first.startOffset, end: t.endOf(this.LA(0)) };
  }

  private text(token: IToken): Expression {
    return { kind: 'constant', value: this.ACTION(() => build.textOf(token)), span: this.spanOf(token) };
  }
}
