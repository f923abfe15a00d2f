/** Writes the parser's rules as EBNF. `node tools/ebnf.js` saves them as gremsh.ebnf. */
import type { ISerializedGast } from 'chevrotain';
import { Grammar } from './statements.ts';

interface Production extends ISerializedGast {
  readonly name?: string;
  readonly label?: string;
  readonly separator?: Production;
  readonly definition?: Production[];
}

const HEADER = `/* Gremlin and the Groovy around it. Generated from the parser by tools/ebnf.js; do not edit.
   Where two choices overlap, lookahead.ts decides. layout.ts says which line breaks are separators. */`;

const isOneSpelling = (label = '') => /^'[^' ]+'$/.test(label);

export function grammarAsEbnf(): string {
  const terminals = new Map<string, string>();

  function textOf({ type, name = '', label = '', definition = [], separator }: Production): string {
    const parts = definition.map(textOf);
    const sequence = parts.join(' ');
    const [first] = definition;
    const needsNoBrackets = definition.length === 1 && (!first.definition || first.type === 'Alternation');
    const group = needsNoBrackets ? sequence : `( ${sequence} )`;
    const separated = () => `${sequence} ( ${separator && textOf(separator)} ${sequence} )*`;

    switch (type) {
      case 'Terminal':
        if (isOneSpelling(label)) return label;
        terminals.set(name, label.split(' | ').every(isOneSpelling) ? label : `/* ${label} */`);
        return name;
      case 'NonTerminal':
        return name;
      case 'Alternation':
        return `( ${parts.map((part) => part || '/* nothing */').join(' | ')} )`;
      case 'Option':
        return `${group}?`;
      case 'Repetition':
        return `${group}*`;
      case 'RepetitionMandatory':
        return `${group}+`;
      case 'RepetitionWithSeparator':
        return `( ${separated()} )?`;
      case 'RepetitionMandatoryWithSeparator':
        return separated();
      default:
        return sequence;
    }
  }

  const productions: Production[] = new Grammar().getSerializedGastProductions();
  const start = productions.findIndex(({ name }) => name === 'statements');
  const rules = [...productions.slice(start), ...productions.slice(0, start)].map(
    (rule) => `${rule.name} ::= ${textOf(rule)}`,
  );
  const tokens = Array.from(terminals, ([name, text]) => `${name} ::= ${text}`);
  return `${[HEADER, rules.join('\n'), tokens.join('\n')].join('\n\n')}\n`;
}
