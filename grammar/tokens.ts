import { createToken, type IToken, Lexer, type TokenType } from 'chevrotain';

const matched = (name: string, label: string, pattern: RegExp) =>
  createToken({ name, label, pattern, line_breaks: false });

/** A kind that the lexer gives by a token's text or place, and not by a pattern of its own. */
const derived = (name: string, label: string, ...categories: TokenType[]) =>
  createToken({ name, label, pattern: Lexer.NA, categories });

/** The kind of each keyword and symbol. */
export const KIND_OF_TEXT = new Map<string, TokenType>();

function spelled(name: string, spellings: string, ...categories: TokenType[]): TokenType {
  const texts = spellings.split(' ');
  const kind = derived(name, texts.map((text) => `'${text}'`).join(' | '), ...categories);
  for (const text of texts) KIND_OF_TEXT.set(text, kind);
  return kind;
}

export const Space = createToken({
  name: 'Space',
  pattern: /[ \t\f\r\u00a0\ufeff]+|\\\r?\n/,
  group: Lexer.SKIPPED,
});
export const Comment = matched('Comment', 'a comment', /\/\/.*|#!.*|\/\*[\s\S]*?\*\//);
export const OpenComment = matched('OpenComment', 'a comment with no end', /\/\*[\s\S]*/);
export const Newline = matched('Newline', 'a line break that ends a statement', /\n/);
export const Name = matched(
  'Name',
  'a name',
  /[A-Za-z_$\u00c0-\u00d6\u00d8-\u1fff\u3040-\ud7ff][\w$\u00c0-\u00d6\u00d8-\u1fff\u3040-\ud7ff]*/,
);
export const NumberText = matched(
  'Number',
  'a number, with an optional suffix for its type',
  /(?:0x[\da-f][\da-f_]*|0b[01][01_]*|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d+)(?:e[+-]?\d+)?)(?:[bsilnfdmg](?!\w))?/i,
);
export const Punctuation = matched(
  'Punctuation',
  'a symbol',
  /[()[\]{},;~@]|\.\.\.|<?\.\.<?|[?*]\.(?!\d)|\.&?|\?[:=[]?|::?|->|\+\+|--|<=>|==?~|!in(?:stanceof)?\b|[=!]={0,2}|&&|\|\||(?:\*\*|<<|>>>?|[-+*/%&|^<>])=?/,
);

export const Stray = derived('Stray', 'characters that have no meaning');
export const StringText = derived('String', 'a string with nothing interpolated');
export const OpenString = derived('OpenString', 'a string with no end');
export const TemplateStart = derived('TemplateStart', 'the opening quote of an interpolated string');
export const TemplateText = derived('TemplateText', 'the text between interpolations');
export const TemplateEnd = derived('TemplateEnd', 'the closing quote of an interpolated string');
export const Dollar = derived('Dollar', "'$'");

export const Operator = derived('Operator', 'a binary operator');
export const Prefix = derived('Prefix', "'+' | '-' | '!' | '~' | '++' | '--'");
export const Assigning = derived('Assigning', "'=', or an operator followed by '='");
export const Member = derived('Member', "'.' | '?.' | '*.' | '.&' | '::'");
export const Subscript = derived('Subscript', "'[' | '?['");
export const Separator = derived('Separator', "';', or a line break that ends a statement");

export const OpenParen = spelled('OpenParen', '(');
export const CloseParen = spelled('CloseParen', ')');
export const OpenBracket = spelled('OpenBracket', '[', Subscript);
export const SafeBracket = spelled('SafeBracket', '?[', Subscript);
export const CloseBracket = spelled('CloseBracket', ']');
export const OpenBrace = spelled('OpenBrace', '{');
export const CloseBrace = spelled('CloseBrace', '}');
export const Dot = spelled('Dot', '.', Member);
export const OtherDot = spelled('OtherDot', '?. *. .& ::', Member);
export const Ellipsis = spelled('Ellipsis', '...');
export const Comma = spelled('Comma', ',');
export const Colon = spelled('Colon', ':');
export const Semicolon = spelled('Semicolon', ';', Separator);
export const LineEnd = derived('LineEnd', 'a line break', Separator);
export const Arrow = spelled('Arrow', '->');
export const Question = spelled('Question', '?');
export const Elvis = spelled('Elvis', '?:');
export const At = spelled('At', '@');
export const Equals = spelled('Equals', '=', Assigning);
export const Compound = spelled('Compound', '+= -= *= /= %= **= <<= >>= >>>= &= |= ^= ?=', Assigning);
export const Step = spelled('Step', '++ --', Prefix);
export const Sign = spelled('Sign', '+ -', Prefix, Operator);
export const Negation = spelled('Negation', '! ~', Prefix);
export const Power = spelled('Power', '**');
export const Star = spelled('Star', '*', Operator);
export const Bar = spelled('Bar', '|', Operator);
export const OtherOperator = spelled(
  'OtherOperator',
  '/ % << >> >>> .. ..< <.. <..< < <= > >= !in == != === !== <=> =~ ==~ & ^ && ||',
  Operator,
);

export const In = spelled('In', 'in', Operator);
export const As = spelled('As', 'as');
export const InstanceOf = spelled('InstanceOf', 'instanceof !instanceof');
export const Literal = spelled('Literal', 'true false null');
export const New = spelled('New', 'new');
export const Def = spelled('Def', 'def final static private public protected');
export const If = spelled('If', 'if');
export const Else = spelled('Else', 'else');
export const For = spelled('For', 'for');
export const While = spelled('While', 'while');
export const Do = spelled('Do', 'do');
export const Switch = spelled('Switch', 'switch');
export const Case = spelled('Case', 'case');
export const Default = spelled('Default', 'default');
export const Try = spelled('Try', 'try');
export const Catch = spelled('Catch', 'catch');
export const Finally = spelled('Finally', 'finally');
export const Throw = spelled('Throw', 'throw');
export const Throws = spelled('Throws', 'throws');
export const Return = spelled('Return', 'return');
export const Jump = spelled('Jump', 'break continue');
export const Assert = spelled('Assert', 'assert');
export const Import = spelled('Import', 'import');
export const Unsupported = spelled('Unsupported', 'class interface enum package abstract synchronized');

export const VOCABULARY = [
  ...new Set(KIND_OF_TEXT.values()),
  ...[Name, NumberText, StringText, TemplateStart, TemplateText, TemplateEnd, Dollar, LineEnd],
  ...[Operator, Prefix, Assigning, Member, Subscript, Separator],
];

const VALUE_ENDS = new Set([
  ...[Name, NumberText, StringText, TemplateEnd, Literal, Step],
  ...[CloseParen, CloseBracket, CloseBrace],
]);

export const endsValue = (token: IToken | undefined) =>
  token !== undefined && VALUE_ENDS.has(token.tokenType);
export const endOf = (token: IToken) => token.startOffset + token.image.length;
export const isWord = (token: IToken) => /^[a-z]/.test(token.image) && KIND_OF_TEXT.has(token.image);

export const separates = ({ tokenType }: IToken) =>
  tokenType === Semicolon || tokenType === LineEnd || tokenType === CloseBrace;
export const opensBracket = ({ tokenType }: IToken) =>
  tokenType === OpenParen ||
  tokenType === OpenBracket ||
  tokenType === OpenBrace ||
  tokenType === SafeBracket;
export const closesBracket = ({ tokenType }: IToken) =>
  tokenType === CloseParen || tokenType === CloseBracket || tokenType === CloseBrace;

export function makeToken(tokenType: TokenType, image: string, startOffset: number): IToken {
  return { image, startOffset, tokenTypeIdx: tokenType.tokenTypeIdx ?? 0, tokenType };
}

export function retype(token: IToken, tokenType: TokenType): IToken {
  token.tokenType = tokenType;
  token.tokenTypeIdx = tokenType.tokenTypeIdx ?? 0;
  return token;
}
