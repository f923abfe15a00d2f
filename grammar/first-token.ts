/**
 * Tells the parser which way to go by the next token, and by gates where that is not enough. Chevrotain's own
 * strategy works out every choice when the parser is built, which would triple the time to the first answer.
 * This one works out a choice when it is first met.
 */
import {
  Alternation,
  type ILookaheadStrategy,
  type IOrAlt,
  type IProduction,
  type IToken,
  NonTerminal,
  Option,
  Repetition,
  RepetitionMandatory,
  RepetitionMandatoryWithSeparator,
  RepetitionWithSeparator,
  type Rule,
  Terminal,
} from 'chevrotain';

/** The kinds of token that something can start with, and whether it can be empty. */
interface Start {
  readonly kinds: ReadonlySet<number | undefined>;
  readonly mayBeEmpty: boolean;
}

const CLASSES = {
  Alternation,
  Option,
  Repetition,
  RepetitionMandatory,
  RepetitionMandatoryWithSeparator,
  RepetitionWithSeparator,
};

const partsOf = (production: IProduction): IProduction[] =>
  'definition' in production && Array.isArray(production.definition) ? production.definition : [];

const ruleStarts = new Map<Rule, Start>();

function startOfSequence(parts: readonly IProduction[]): Start {
  const kinds = new Set<number | undefined>();
  for (const part of parts) {
    const start = startOf(part);
    for (const kind of start.kinds) kinds.add(kind);
    if (!start.mayBeEmpty) return { kinds, mayBeEmpty: false };
  }
  return { kinds, mayBeEmpty: true };
}

function startOf(production: IProduction): Start {
  if (production instanceof Terminal) {
    const { tokenTypeIdx, categoryMatches = [] } = production.terminalType;
    return { kinds: new Set([tokenTypeIdx, ...categoryMatches]), mayBeEmpty: false };
  }

  if (production instanceof NonTerminal) {
    const rule = production.referencedRule;
    const start = ruleStarts.get(rule) ?? startOfSequence(rule.definition);
    ruleStarts.set(rule, start);
    return start;
  }

  if (production instanceof Alternation) {
    const starts = production.definition.map(startOf);
    return {
      kinds: new Set(starts.flatMap(({ kinds }) => [...kinds])),
      mayBeEmpty: starts.some(({ mayBeEmpty }) => mayBeEmpty),
    };
  }

  const { kinds, mayBeEmpty } = startOfSequence(partsOf(production));
  const isOptional =
    production instanceof Option ||
    production instanceof Repetition ||
    production instanceof RepetitionWithSeparator;
  return { kinds, mayBeEmpty: mayBeEmpty || isOptional };
}

/** The parts of a rule's `occurrence`th production of a type. */
function find(within: IProduction, type: keyof typeof CLASSES, occurrence: number): IProduction[] {
  if (within instanceof CLASSES[type] && within.idx === occurrence) return within.definition;
  return within instanceof NonTerminal ? [] : partsOf(within).flatMap((part) => find(part, type, occurrence));
}

/** @param next gives the token that the parser is looking at */
export function firstTokenStrategy(next: () => IToken): ILookaheadStrategy {
  return {
    validate: () => [],

    buildLookaheadForOptional({ rule, prodType, prodOccurrence }) {
      let start: Start | undefined;
      return () => {
        start ??= startOfSequence(find(rule, prodType, prodOccurrence));
        return start.kinds.has(next().tokenTypeIdx);
      };
    },

    buildLookaheadForAlternation({ rule, prodOccurrence }) {
      let starts: Start[] | undefined;
      return (choices: IOrAlt<unknown>[] = []) => {
        starts ??= find(rule, 'Alternation', prodOccurrence).map(startOf);

        const kind = next().tokenTypeIdx;
        for (let i = 0; i < starts.length; i++) {
          if ((starts[i].mayBeEmpty || starts[i].kinds.has(kind)) && (choices[i].GATE?.() ?? true)) return i;
        }
        return undefined;
      };
    },
  };
}
