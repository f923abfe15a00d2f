/** `GremlinTranslator.translate(text, Translator.PYTHON)`. */

import { Bytecode } from '../../bytecode/bytecode.ts';
import { LANGUAGES, type Language, translateTo } from '../../bytecode/translators/languages.ts';
import { ANONYMOUS } from '../../bytecode/translators/translator.ts';
import { illegalState } from '../../values/errors.ts';
import { ValueSet } from '../../values/set.ts';
import { capitalised } from '../../values/text.ts';
import { ValueObject } from '../../values/value.ts';
import { enumClass } from '../gremlin/tables.ts';
import type { Host } from '../host.ts';
import { Interpreter } from '../interpreter.ts';
import { instance, text } from '../library/arguments.ts';
import { type ClassDefinition, methodTable, type StaticMethod } from '../methods.ts';
import { type Query, readQuery } from './read-query.ts';

/** @param source the name to give the traversal source, in the place of its own */
export function translateQuery(
  { traversals, isPlain }: Query,
  language: Language,
  source?: string,
): string[] {
  return traversals.map(({ bytecode, terminals, source: ownName }) =>
    translateTo(language, new Bytecode(bytecode.sources, [...bytecode.steps, ...terminals]), {
      source: ownName === ANONYMOUS ? ANONYMOUS : (source ?? ownName),
      isPlain,
    }),
  );
}

class TargetLanguage extends ValueObject {
  constructor(readonly language: Language) {
    super();
  }

  get typeName(): string {
    return 'Translator';
  }

  get title(): string {
    return this.language === 'dotnet' ? 'DotNet' : capitalised(this.language);
  }

  toString(): string {
    return `Translator[${this.title}]`;
  }
}

class Translation extends ValueObject {
  constructor(
    readonly original: string,
    readonly translated: string,
    readonly parameters: readonly string[],
  ) {
    super();
  }

  get typeName(): string {
    return 'Translation';
  }

  toString(): string {
    return this.translated;
  }
}

const TARGETS = Object.fromEntries(
  LANGUAGES.map((language) => [language.toUpperCase(), new TargetLanguage(language)]),
);

/** The text may be anyone's, as when a log is anonymized, so it is read with no powers at all. */
const POWERLESS: Host = {
  print() {},
  warn() {},
  hint() {},
  resolveFile() {
    throw illegalState('a query that is being translated cannot reach files');
  },
};

const translate: StaticMethod = ([query, ...rest]) => {
  const original = text(query);
  const [source, target = TARGETS.JAVA] = typeof rest[0] === 'string' ? rest : ['g', ...rest];
  const { language } = instance(TargetLanguage, 'a language, such as Translator.PYTHON', target);

  const read = readQuery(
    { text: original, firstLine: 1 },
    new Interpreter(POWERLESS, 'gremlin-lang'),
    'gremlin-lang',
  );
  return new Translation(original, translateQuery(read, language, text(source)).join(';'), read.parameters);
};

export const translationTables = [
  methodTable((value) => value instanceof Translation, {
    getOriginal: (self) => self.original,
    getTranslated: (self) => self.translated,
    getParameters: (self) => new ValueSet(self.parameters),
  }),
  methodTable((value) => value instanceof TargetLanguage, {
    getName: (self) => self.title,
    name: (self) => self.language.toUpperCase(),
  }),
];

export const translationClasses: ClassDefinition[] = [
  { name: 'GremlinTranslator', methods: { translate } },
  { name: 'Translation' },
  { ...enumClass('Translator', TARGETS), constants: { ...TARGETS, LANGUAGE: TARGETS.CANONICAL } },
];
