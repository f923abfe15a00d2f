import { EmbeddedActionsParser, EOF, type IToken } from 'chevrotain';
import type { Source, Span } from './span.ts';
import * as t from './tokens.ts';
import type { Expression, Link, MapLiteral, ParseResult } from './tree.ts';

const KEYWORD_VALUES = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' };

function unquote(text: string): string {
  return text
    .slice(1, -1)
    .replace(/\\(u[\da-fA-F]{4}|.)/g, (_, code: string) =>
      code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
    );
}

interface Items {
  readonly plain: Expression[];
  readonly entries: MapLiteral['entries'][number][];
}

class Parser extends EmbeddedActionsParser {
  source: Source = { text: '', firstLine: 1 };

  constructor() {
    super(t.TOKENS, { maxLookahead: 2 });
    this.performSelfAnalysis();
  }

  readonly program = this.RULE('program', (): Expression[] => {
    const statements: Expression[] = [];
    this.OPTION(() => statements.push(this.SUBRULE(this.expression)));
    this.MANY(() => {
      this.CONSUME(t.Semicolon);
      this.OPTION2(() => statements.push(this.SUBRULE2(this.expression)));
    });
    return statements;
  });

  private readonly expression = this.RULE(
    'expression',
    (): Expression =>
      this.OR([{ ALT: () => this.SUBRULE(this.assignment) }, { ALT: () => this.SUBRULE(this.chain) }]),
  );

  private readonly assignment = this.RULE('assignment', (): Expression => {
    const name = this.CONSUME(t.Identifier);
    this.CONSUME(t.Equals);
    const value = this.SUBRULE(this.expression);
    return { kind: 'assignment', name: name.image, value, span: this.spanFrom(name) };
  });

  private readonly chain = this.RULE('chain', (): Expression => {
    const first = this.ACTION(() => this.LA(1));
    const head = this.SUBRULE(this.primary);
    const links: Link[] = [];
    this.MANY(() => {
      this.CONSUME(t.Dot);
      const name = this.CONSUME(t.Identifier);
      const args = this.OPTION(() => this.SUBRULE(this.argumentList));
      links.push({ name: name.image, args, span: this.spanFrom(name) });
    });
    return links.length === 0 ? head : { kind: 'chain', head, links, span: this.spanFrom(first) };
  });

  private readonly primary = this.RULE(
    'primary',
    (): Expression =>
      this.OR([
        { ALT: () => this.SUBRULE(this.literal) },
        { ALT: () => this.SUBRULE(this.nameOrCall) },
        { ALT: () => this.SUBRULE(this.construction) },
        { ALT: () => this.SUBRULE(this.listOrMap) },
        { ALT: () => this.SUBRULE(this.set) },
        { ALT: () => this.SUBRULE(this.parenthesised) },
      ]),
  );

  private readonly literal = this.RULE('literal', (): Expression => {
    const token = this.OR([
      { ALT: () => this.CONSUME(t.NumberText) },
      { ALT: () => this.CONSUME(t.StringText) },
    ]);
    const span = this.spanFrom(token);
    if (token.tokenType === t.NumberText) return { kind: 'number', text: token.image, span };
    return { kind: 'constant', value: this.ACTION(() => unquote(token.image)), span };
  });

  private readonly nameOrCall = this.RULE('nameOrCall', (): Expression => {
    const name = this.CONSUME(t.Identifier);
    const args = this.OPTION(() => this.SUBRULE(this.argumentList));
    const span = this.spanFrom(name);
    if (args) return { kind: 'call', name: name.image, args, span };

    const value = KEYWORD_VALUES.get(name.image);
    return value === undefined ? { kind: 'name', name: name.image, span } : { kind: 'constant', value, span };
  });

  private readonly construction = this.RULE('construction', (): Expression => {
    const keyword = this.CONSUME(t.New);
    const className = this.CONSUME(t.Identifier).image;
    const args = this.SUBRULE(this.argumentList);
    return { kind: 'new', className, args, span: this.spanFrom(keyword) };
  });

  private readonly parenthesised = this.RULE('parenthesised', (): Expression => {
    const open = this.CONSUME(t.OpenParen);
    const head = this.SUBRULE(this.expression);
    this.CONSUME(t.CloseParen);
    return { kind: 'chain', head, links: [], span: this.spanFrom(open) };
  });

  private readonly listOrMap = this.RULE('listOrMap', (): Expression => {
    const open = this.CONSUME(t.OpenBracket);
    const isEmptyMap = this.OPTION(() => this.CONSUME(t.Colon));
    const { plain, entries } = this.SUBRULE(this.items);
    this.CONSUME(t.CloseBracket);
    const span = this.spanFrom(open);
    return isEmptyMap || entries.length > 0
      ? { kind: 'map', entries, span }
      : { kind: 'list', items: plain, span };
  });

  private readonly set = this.RULE('set', (): Expression => {
    const open = this.CONSUME(t.OpenBrace);
    const { plain } = this.SUBRULE(this.items);
    this.CONSUME(t.CloseBrace);
    return { kind: 'set', items: plain, span: this.spanFrom(open) };
  });

  private readonly argumentList = this.RULE('argumentList', (): Expression[] => {
    const open = this.CONSUME(t.OpenParen);
    const { plain, entries } = this.SUBRULE(this.items);
    this.CONSUME(t.CloseParen);
    return this.ACTION(() =>
      entries.length > 0 ? [{ kind: 'map', entries, span: this.spanFrom(open) }, ...plain] : plain,
    );
  });

  private readonly items = this.RULE('items', (): Items => {
    const items: Items = { plain: [], entries: [] };
    this.MANY_SEP({
      SEP: t.Comma,
      DEF: () => {
        const first = this.SUBRULE(this.expression);
        const value = this.OPTION(() => {
          this.CONSUME(t.Colon);
          return this.SUBRULE2(this.expression);
        });

        // A bare name before a colon is a string.
        const key: Expression =
          first.kind === 'name' ? { kind: 'constant', value: first.name, span: first.span } : first;
        if (value) items.entries.push({ key, value });
        else items.plain.push(first);
      },
    });
    return items;
  });

  private spanFrom(first: IToken): Span {
    return this.ACTION(() => {
      const last = this.LA(0);
      return { source: this.source, start: first.startOffset, end: last.startOffset + last.image.length };
    });
  }
}

const parser = new Parser();

export function parse(source: Source): ParseResult {
  const failure = (message: string, start: number, length: number, incomplete = false): ParseResult => ({
    kind: 'error',
    message,
    span: { source, start, end: start + length },
    incomplete,
  });

  const { tokens, errors } = t.lexer.tokenize(source.text);
  if (errors.length > 0) return failure(`unexpected ${source.text[errors[0].offset]}`, errors[0].offset, 1);

  parser.source = source;
  parser.input = tokens;
  const statements = parser.program();
  const token = parser.errors[0]?.token;
  if (!token) return { kind: 'program', statements };
  if (token.tokenType === EOF)
    return failure('the statement is not finished', source.text.trimEnd().length, 1, true);
  return failure(`unexpected ${token.image}`, token.startOffset, token.image.length);
}
