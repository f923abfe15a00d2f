/** `GroovyTranslator.of('g').translate(traversal)` and its relatives. */
import { Bytecode, type Instruction } from '../../bytecode/bytecode.ts';
import { ClassicGroovyTranslator } from '../../bytecode/translators/classic-groovy.ts';
import { DotNetTranslator } from '../../bytecode/translators/dotnet.ts';
import { GoTranslator } from '../../bytecode/translators/go.ts';
import { JavascriptTranslator } from '../../bytecode/translators/javascript.ts';
import { classicAnonymized, parameterised } from '../../bytecode/translators/placeholders.ts';
import { PythonTranslator, SugaredPythonTranslator } from '../../bytecode/translators/python.ts';
import { withDeclaredTypes } from '../../bytecode/translators/rewrites.ts';
import type { Translator } from '../../bytecode/translators/translator.ts';
import { ValueMap } from '../../values/map.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { Optional } from '../gremlin/results/optional.ts';
import { Traversal } from '../gremlin/traversal.ts';
import { type Argument, instance, text } from '../library/arguments.ts';
import { type ClassDefinition, methodTable } from '../methods.ts';
import { WrongArgument } from '../runtime/exceptions.ts';

const LANGUAGES = {
  GroovyTranslator: 'groovy',
  PythonTranslator: 'python',
  JavascriptTranslator: 'javascript',
  DotNetTranslator: 'dotnet',
  GolangTranslator: 'go',
} as const;

type Language = (typeof LANGUAGES)[keyof typeof LANGUAGES];

const DEFAULT = 'DefaultTypeTranslator';

/** The type translators, each with the one language that it is for. */
const VARIANTS: Record<string, Language | undefined> = {
  [DEFAULT]: undefined,
  LanguageTypeTranslator: 'groovy',
  AnonymizingTypeTranslator: 'groovy',
  NoSugarTranslator: 'python',
};

class TypeTranslator extends ValueObject {
  constructor(
    readonly typeName: string,
    readonly withParameters: boolean,
  ) {
    super();
  }

  toString(): string {
    return this.typeName;
  }
}

class Script extends ValueObject {
  constructor(
    readonly text: string,
    readonly parameters: Optional,
  ) {
    super();
  }

  get typeName(): string {
    return 'Script';
  }

  toString(): string {
    return `Script[(${this.text},${this.parameters})]`;
  }
}

function writerFor(language: Language, variant: string): Translator {
  switch (language) {
    case 'groovy':
      return new ClassicGroovyTranslator(variant === 'LanguageTypeTranslator');
    case 'python':
      return new (variant === DEFAULT ? SugaredPythonTranslator : PythonTranslator)('classic');
    case 'javascript':
      return new JavascriptTranslator('classic');
    case 'dotnet':
      return new DotNetTranslator('classic');
    case 'go':
      return new GoTranslator('classic');
  }
}

/** Python may write these as a slice, so their numbers stay in the script. */
const isSlice = ({ name }: Instruction) => name === 'limit' || name === 'range';

export class ScriptTranslator extends ValueObject {
  constructor(
    readonly language: Language,
    readonly source: string,
    private readonly types = new TypeTranslator(DEFAULT, false),
  ) {
    super();
  }

  get typeName(): string {
    return 'ScriptTranslator';
  }

  translate(given: Bytecode): Script {
    const { language, types } = this;
    // Where a number has a suffix, `limit(2)` shows the long that the step takes.
    const typed = withDeclaredTypes(
      given,
      language === 'groovy' ? ['Double', 'Integer', 'Long'] : ['Double', 'Integer'],
    );
    const shown =
      types.typeName === 'AnonymizingTypeTranslator' && !types.withParameters
        ? classicAnonymized(typed)
        : typed;

    const { bytecode, parameters } = types.withParameters
      ? parameterised(shown, language === 'python' ? isSlice : undefined)
      : { bytecode: shown, parameters: new ValueMap() };

    const script = writerFor(language, types.typeName).translate(bytecode, this.source);
    return new Script(script, new Optional(parameters.size > 0 ? parameters : null));
  }

  toString(): string {
    return `translator[${this.source}:gremlin-${this.language}]`;
  }
}

function typesIn(choice: Argument, language: Language): TypeTranslator {
  if (choice === undefined || typeof choice === 'boolean')
    return new TypeTranslator(DEFAULT, choice === true);
  if (choice instanceof TypeTranslator && (VARIANTS[choice.typeName] ?? language) === language) return choice;
  throw new WrongArgument(`true, false or a type translator for ${language}`, choice);
}

const bytecodeIn = (value: Argument) =>
  value instanceof Traversal ? value.bytecode : instance(Bytecode, 'a traversal or its bytecode', value);

export const scriptTranslatorTables = [
  methodTable((value) => value instanceof ScriptTranslator, {
    translate: (self, [traversal]) => self.translate(bytecodeIn(traversal)),
    getTraversalSource: (self) => self.source,
    getTargetLanguage: (self) => `gremlin-${self.language}`,
  }),
  methodTable((value) => value instanceof Script, {
    getScript: (self) => self.text,
    getParameters: (self) => self.parameters,
  }),
];

export const scriptTranslatorClasses: ClassDefinition[] = [
  ...Object.entries(LANGUAGES).map(([name, language]) => ({
    name,
    methods: {
      of: ([source, types]: Value[]) =>
        new ScriptTranslator(language, text(source), typesIn(types, language)),
    },
  })),
  ...Object.keys(VARIANTS).map((name) => ({
    name,
    construct: ([withParameters]: Value[]) => new TypeTranslator(name, withParameters === true),
  })),
  { name: 'ScriptTranslator' },
  { name: 'Script' },
];
