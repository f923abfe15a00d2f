/** The rules for statements, which complete the grammar. */

import { EOF, type IToken, type ParserMethod, type TokenType } from 'chevrotain';
import * as build from './build.ts';
import { ExpressionRules } from './expressions.ts';
import { startsBareArgument, startsDestructuring, startsForEach, startsTypedName } from './lookahead.ts';
import { SyntaxProblem } from './problem.ts';
import type { Source } from './span.ts';
import * as t from './tokens.ts';
import type {
  Block,
  Case,
  Catch,
  Expression,
  ForEach,
  If,
  Language,
  Loop,
  Statement,
  TypeName,
  Variable,
} from './tree.ts';

type LoopHeader = Omit<ForEach, 'body' | 'span'> | Omit<Loop, 'body' | 'span'>;

const PLAIN_LOOP = { kind: 'loop', steps: [], testsFirst: true } as const;

export class Grammar extends ExpressionRules {
  constructor() {
    super();
    this.performSelfAnalysis();
  }

  /** The statements; if `errors` is not empty afterwards, they mean nothing. */
  read(tokens: IToken[], source: Source, language: Language): Statement[] {
    this.input = tokens;
    this.source = source;
    this.language = language;
    this.depth = 0;
    return this.statements();
  }

  protected readonly statements: ParserMethod<[], Statement[]> = this.RULE('statements', () => {
    const statements: Statement[] = [];
    this.MANY(() => this.CONSUME(t.Separator));
    this.MANY2({
      // A closing brace ends a statement as well as a separator does.
      GATE: () => statements.length === 0 || t.separates(this.LA(0)),
      DEF: () => {
        statements.push(this.SUBRULE(this.statement));
        this.MANY3(() => this.CONSUME2(t.Separator));
      },
    });
    return statements;
  });

  private readonly statementForms = [
    {
      GATE: () => this.isNext(t.Def) || startsTypedName(this.peek),
      ALT: () => this.SUBRULE(this.definition),
    },
    { GATE: () => startsDestructuring(this.peek), ALT: () => this.SUBRULE(this.destructuring) },
    { GATE: () => this.LA(2).tokenType === t.Colon, ALT: () => this.SUBRULE(this.labelled) },
    { ALT: () => this.SUBRULE(this.command) },
    { ALT: () => this.SUBRULE(this.keywordStatement) },
  ];

  private readonly statement: ParserMethod<[], Statement> = this.RULE('statement', () =>
    this.OR(this.statementForms),
  );

  private readonly keywordStatement = this.RULE(
    'keywordStatement',
    (): Statement =>
      this.OR([
        { ALT: () => this.SUBRULE(this.if) },
        { ALT: () => this.SUBRULE(this.loop) },
        { ALT: () => this.SUBRULE(this.try) },
        { ALT: () => this.SUBRULE(this.jump) },
        { ALT: () => this.SUBRULE(this.assert) },
        { ALT: () => this.SUBRULE(this.import) },
      ]),
  );

  /** An expression, or a call without brackets. */
  private readonly command = this.RULE('command', (): Expression => {
    const callee = this.SUBRULE(this.expression);
    const first = this.LA(1);
    const items = this.OPTION({
      GATE: () => startsBareArgument(this.peek) && build.takesBareArguments(callee),
      DEF: () => this.SUBRULE(this.items),
    });
    if (!items || this.RECORDING_PHASE) return callee;

    const span = this.spanFrom(first);
    return build.command(callee, build.argumentsOf(items, span), span) ?? callee;
  });

  private readonly definition = this.RULE('definition', (): Statement => {
    const first = this.LA(1);
    const type = this.OR([
      {
        ALT: () => {
          this.AT_LEAST_ONE(() => this.CONSUME(t.Def));
          return this.OPTION({ GATE: () => startsTypedName(this.peek), DEF: () => this.SUBRULE(this.type) });
        },
      },
      { ALT: () => this.SUBRULE2(this.type) },
    ]);

    const node = this.OR2<Statement>([
      {
        GATE: () => this.LA(2).tokenType === t.OpenParen,
        ALT: () => this.SUBRULE(this.function, { ARGS: [type] }),
      },
      { ALT: () => this.SUBRULE(this.declaration, { ARGS: [type] }) },
      { ALT: () => this.SUBRULE(this.destructuring, { ARGS: [true] }) },
    ]);
    return { ...node, span: this.spanFrom(first) };
  });

  private readonly function = this.RULE('function', (returnType?: TypeName): Statement => {
    const name = this.CONSUME(t.Name);
    const parameters = this.inParens(() => this.SUBRULE(this.parameters));
    this.OPTION(() => {
      this.CONSUME(t.Throws);
      this.AT_LEAST_ONE_SEP({ SEP: t.Comma, DEF: () => this.SUBRULE(this.type) });
    });
    const { body } = this.SUBRULE(this.block);
    return { kind: 'function', name: name.image, returnType, parameters, body, span: this.spanFrom(name) };
  });

  private readonly declaration = this.RULE('declaration', (type?: TypeName): Statement => {
    const first = this.LA(1);
    const variables: Variable[] = [];
    this.AT_LEAST_ONE_SEP({
      SEP: t.Comma,
      DEF: () => {
        const name = this.CONSUME(t.Name);
        const value = this.OPTION(() => this.CONSUME(t.Equals) && this.SUBRULE(this.command));
        variables.push({ name: name.image, type, value, span: this.spanOf(name) });
      },
    });
    return { kind: 'declaration', variables, span: this.spanFrom(first) };
  });

  private readonly destructuring = this.RULE('destructuring', (declares = false): Statement => {
    const first = this.LA(1);
    const variables = this.inParens(() => this.SUBRULE(this.parameters));
    this.CONSUME(t.Equals);
    const value = this.SUBRULE(this.expression);
    return { kind: 'destructuring', variables, declares, value, span: this.spanFrom(first) };
  });

  private readonly block = this.RULE('block', (): Block => {
    const open = this.CONSUME(t.OpenBrace);
    const body = this.SUBRULE(this.statements);
    this.CONSUME(t.CloseBrace);
    return { kind: 'block', body, span: this.spanFrom(open) };
  });

  private readonly body = this.RULE('body', (): Statement => {
    this.descend();
    const body = this.OR<Statement>([
      { GATE: () => this.isNext(t.OpenBrace), ALT: () => this.SUBRULE(this.block) },
      { GATE: () => !this.isNext(t.OpenBrace), ALT: () => this.SUBRULE(this.statement) },
      { ALT: () => ({ kind: 'block', body: [], span: this.spanOf(this.CONSUME(t.Semicolon)) }) },
    ]);
    this.depth--;
    return body;
  });

  private readonly condition = this.RULE('condition', () =>
    this.inParens(() => this.SUBRULE(this.expression)),
  );

  private readonly if = this.RULE('if', (): Statement => {
    const keyword = this.LA(1);
    const branches: If['branches'][number][] = [];
    const addBranch = (index: number) => {
      this.consume(index, t.If);
      branches.push({ test: this.subrule(index, this.condition), body: this.subrule(index, this.body) });
      this.option(index, {
        GATE: () => this.LA(2).tokenType === t.Else,
        DEF: () => this.consume(index, t.Semicolon),
      });
    };

    addBranch(1);
    this.MANY({ GATE: () => this.LA(2).tokenType === t.If, DEF: () => this.CONSUME(t.Else) && addBranch(2) });
    const otherwise = this.OPTION(() => this.CONSUME3(t.Else) && this.SUBRULE(this.body));
    return { kind: 'if', branches, otherwise, span: this.spanFrom(keyword) };
  });

  private readonly labelled = this.RULE('labelled', (): Statement => {
    const label = this.CONSUME(t.Name).image;
    this.CONSUME(t.Colon);
    return this.SUBRULE(this.loop, { ARGS: [label] });
  });

  private readonly loop = this.RULE('loop', (label?: string): Statement => {
    const keyword = this.LA(1);
    const header = this.OR<LoopHeader>([
      {
        ALT: () =>
          this.CONSUME(t.For) &&
          this.inParens(() =>
            this.OR2([
              { GATE: () => startsForEach(this.peek), ALT: () => this.SUBRULE(this.forEachHeader) },
              { ALT: () => this.SUBRULE(this.countingHeader) },
            ]),
          ),
      },
      { ALT: () => this.CONSUME(t.While) && { ...PLAIN_LOOP, test: this.SUBRULE(this.condition) } },
      { ALT: () => this.CONSUME(t.Do) && { ...PLAIN_LOOP, testsFirst: false } },
    ]);
    const body = this.SUBRULE(this.body);

    const ending = this.OR3([
      {
        GATE: () => keyword.tokenType === t.Do,
        ALT: () => this.CONSUME2(t.While) && { test: this.SUBRULE2(this.condition) },
      },
      { GATE: () => keyword.tokenType !== t.Do, ALT: () => ({}) },
    ]);
    return { ...header, ...ending, label, body, span: this.spanFrom(keyword) };
  });

  private readonly forEachHeader = this.RULE('forEachHeader', (): LoopHeader => {
    const variable = this.SUBRULE(this.variable);
    this.OR([{ ALT: () => this.CONSUME(t.In) }, { ALT: () => this.CONSUME(t.Colon) }]);
    return { kind: 'forEach', variable, items: this.SUBRULE(this.expression) };
  });

  private readonly countingHeader = this.RULE('countingHeader', (): LoopHeader => {
    const start = this.OPTION(() => this.SUBRULE(this.statement));
    this.CONSUME(t.Semicolon);
    const test = this.OPTION2(() => this.SUBRULE(this.expression));
    this.CONSUME2(t.Semicolon);

    const steps: Expression[] = [];
    this.MANY_SEP({ SEP: t.Comma, DEF: () => steps.push(this.SUBRULE2(this.expression)) });
    return { ...PLAIN_LOOP, start, test, steps };
  });

  protected readonly switch = this.RULE('switch', (): Expression => {
    const keyword = this.CONSUME(t.Switch);
    const subject = this.SUBRULE(this.condition);
    const cases: Case[] = [];
    this.CONSUME(t.OpenBrace);
    this.MANY(() => cases.push(this.SUBRULE(this.case)));
    this.CONSUME(t.CloseBrace);
    return { kind: 'switch', subject, cases, span: this.spanFrom(keyword) };
  });

  private readonly case = this.RULE('case', (): Case => {
    const labels: Expression[] = [];
    this.OR([
      { ALT: () => void this.CONSUME(t.Default) },
      {
        ALT: () => {
          this.CONSUME(t.Case);
          this.AT_LEAST_ONE_SEP({ SEP: t.Comma, DEF: () => labels.push(this.SUBRULE(this.operation)) });
        },
      },
    ]);

    return this.OR2<Case>([
      {
        ALT: () =>
          this.CONSUME(t.Colon) && { labels, body: this.SUBRULE(this.statements), fallsThrough: true },
      },
      {
        ALT: () => {
          this.CONSUME(t.Arrow);
          const body = [this.SUBRULE(this.body)];
          this.MANY(() => this.CONSUME(t.Separator));
          return { labels, body, fallsThrough: false };
        },
      },
    ]);
  });

  private readonly try = this.RULE('try', (): Statement => {
    const keyword = this.CONSUME(t.Try);
    const resources: Variable[] = [];
    this.OPTION(() =>
      this.inParens(() =>
        this.AT_LEAST_ONE_SEP({ SEP: t.Semicolon, DEF: () => resources.push(this.SUBRULE(this.variable)) }),
      ),
    );

    this.descend();
    const body = this.SUBRULE(this.block);
    const catches: Catch[] = [];
    this.MANY(() => catches.push(this.SUBRULE(this.catch)));
    const cleanUp = this.OPTION2(() => this.CONSUME(t.Finally) && this.SUBRULE2(this.block));
    this.depth--;

    if (!cleanUp && catches.length + resources.length === 0) {
      const { start, end } = this.spanOf(keyword);
      throw new SyntaxProblem('this try has no catch or finally', start, end, undefined, this.isNext(EOF));
    }
    return { kind: 'try', resources, body, catches, cleanUp, span: this.spanFrom(keyword) };
  });

  private readonly catch = this.RULE('catch', (): Catch => {
    const types: TypeName[] = [];
    this.CONSUME(t.Catch);
    const name = this.inParens(() => {
      this.MANY(() => this.CONSUME(t.Def));
      this.OPTION({
        GATE: () => this.LA(2).tokenType !== t.CloseParen,
        DEF: () => this.AT_LEAST_ONE_SEP({ SEP: t.Bar, DEF: () => types.push(this.SUBRULE(this.type)) }),
      });
      return this.CONSUME(t.Name).image;
    });
    return { types, name, body: this.SUBRULE(this.block) };
  });

  private readonly jump = this.RULE('jump', (): Statement => {
    const keyword = this.LA(1);
    return this.OR<Statement>([
      {
        ALT: () => {
          this.CONSUME(t.Return);
          const value = this.OPTION(() => this.SUBRULE(this.expression));
          return { kind: 'return', value, span: this.spanFrom(keyword) };
        },
      },
      {
        ALT: () => {
          const kind = this.CONSUME(t.Jump).image === 'break' ? 'break' : 'continue';
          return {
            kind,
            label: this.OPTION2(() => this.CONSUME(t.Name).image),
            span: this.spanFrom(keyword),
          };
        },
      },
      {
        ALT: () => {
          this.CONSUME(t.Throw);
          return { kind: 'throw', value: this.SUBRULE2(this.expression), span: this.spanFrom(keyword) };
        },
      },
    ]);
  });

  private readonly assert = this.RULE('assert', (): Statement => {
    const keyword = this.CONSUME(t.Assert);
    const test = this.SUBRULE(this.expression);
    const message = this.OPTION(() => {
      this.OR([{ ALT: () => this.CONSUME(t.Colon) }, { ALT: () => this.CONSUME(t.Comma) }]);
      return this.SUBRULE2(this.expression);
    });
    return { kind: 'assert', test, message, span: this.spanFrom(keyword) };
  });

  private readonly import = this.RULE('import', (): Statement => {
    const keyword = this.CONSUME(t.Import);
    const isStatic = this.OPTION(() => this.CONSUME(t.Def)) !== undefined;
    const path = [this.CONSUME(t.Name).image];
    this.MANY(() => {
      this.CONSUME(t.Dot);
      path.push(this.OR([{ ALT: () => this.CONSUME2(t.Name) }, { ALT: () => this.CONSUME(t.Star) }]).image);
    });
    const alias = this.OPTION2(() => this.CONSUME(t.As) && this.CONSUME3(t.Name).image);
    return { kind: 'import', path, isStatic, alias, span: this.spanFrom(keyword) };
  });

  private isNext(kind: TokenType): boolean {
    return this.LA(1).tokenType === kind;
  }
}
