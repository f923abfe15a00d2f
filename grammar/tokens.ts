import { createToken, Lexer } from 'chevrotain';

const symbol = (name: string, text: string) => createToken({ name, pattern: text, label: `'${text}'` });

export const Identifier = createToken({ name: 'Identifier', pattern: /[A-Za-z_$][\w$]*/, label: 'a name' });
export const New = createToken({ name: 'New', pattern: /new/, longer_alt: Identifier, label: "'new'" });
export const NumberText = createToken({
  name: 'Number',
  pattern: /[+-]?(?:0[xX][\da-fA-F_]+|\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][+-]?\d+)?)[bsilnfdmg]?|[+-]Infinity/i,
  label: 'a number',
});
export const StringText = createToken({
  name: 'String',
  pattern: /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"/,
  label: 'a string',
});

export const OpenParen = symbol('OpenParen', '(');
export const CloseParen = symbol('CloseParen', ')');
export const OpenBracket = symbol('OpenBracket', '[');
export const CloseBracket = symbol('CloseBracket', ']');
export const OpenBrace = symbol('OpenBrace', '{');
export const CloseBrace = symbol('CloseBrace', '}');
export const Dot = symbol('Dot', '.');
export const Comma = symbol('Comma', ',');
export const Colon = symbol('Colon', ':');
export const Semicolon = symbol('Semicolon', ';');
export const Equals = symbol('Equals', '=');

export const TOKENS = [
  createToken({ name: 'Space', pattern: /\s+/, group: Lexer.SKIPPED }),
  createToken({ name: 'Comment', pattern: /\/\/.*/, group: Lexer.SKIPPED }),
  NumberText,
  StringText,
  New,
  Identifier,
  OpenParen,
  CloseParen,
  OpenBracket,
  CloseBracket,
  OpenBrace,
  CloseBrace,
  Dot,
  Comma,
  Colon,
  Semicolon,
  Equals,
];

export const lexer = new Lexer(TOKENS, { positionTracking: 'onlyOffset' });
