import { Bytecode } from '../../bytecode/bytecode.ts';
import { FRESH_VALUES, LANGUAGES } from '../../bytecode/translators/languages.ts';
import { withDeclaredTypes } from '../../bytecode/translators/rewrites.ts';
import { Verbatim } from '../../bytecode/translators/verbatim.ts';
import { decodeGraphson } from '../../formats/graphson/decode.ts';
import { processTypes } from '../../formats/graphson/decode-process.ts';
import { encodeGraphson } from '../../formats/graphson/encode.ts';
import { encodeProcess } from '../../formats/graphson/encode-process.ts';
import { FormatObject, graphsonStyle, type Settings } from '../../script/files/format-objects.ts';
import { own } from '../../script/methods.ts';
import { translateQuery } from '../../script/translators/gremlin-translator.ts';
import { type Query, readQuery } from '../../script/translators/read-query.ts';
import { ScriptTranslator } from '../../script/translators/script-translators.ts';
import { QueryError } from '../../values/errors.ts';
import { describe, textOf, typeNameOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import type { Shell } from '../shell.ts';
import { type Command, choiceOf, wordsOf } from './command.ts';

const BYTECODE_ACTIONS = ['from', 'translate', 'config', 'reset'] as const;
const NICKNAMES = {
  js: 'javascript',
  typescript: 'javascript',
  py: 'python',
  golang: 'go',
  'c#': 'dotnet',
  csharp: 'dotnet',
};

/** What `:bytecode config` has chosen. */
const mappers = new WeakMap<Shell, Settings>();

function firstWordOf(argument: string): [word: string, rest: string] {
  const [word] = argument.split(/\s/, 1);
  return [word, argument.slice(word.length).trim()];
}

function queryIn(shell: Shell, text: string): Query {
  return readQuery(
    { text: text || shell.lastStatement, firstLine: 1 },
    shell.interpreter,
    shell.options.language,
  );
}

function translate(shell: Shell, argument: string): void {
  const [word, text] = firstWordOf(argument);
  const language = choiceOf(
    ':translate',
    own(NICKNAMES, word.toLowerCase()) ?? word.toLowerCase(),
    LANGUAGES,
  );
  shell.results.show(translateQuery(queryIn(shell, text), language));
}

function toGraphson(shell: Shell, text: string, mapper: Settings): string[] {
  const withoutForm = (value: Value) => {
    if (!(value instanceof Verbatim)) return undefined;
    if (Object.hasOwn(FRESH_VALUES, value.text))
      return encodeGraphson(shell.evaluate(value.text), graphsonStyle(mapper));
    throw new QueryError(`the variable ${value} has no value`);
  };

  return queryIn(shell, text.replace(/^@/, '')).traversals.map(({ bytecode }) =>
    encodeGraphson(withDeclaredTypes(bytecode, ['Double', 'Integer', 'Long']), {
      ...graphsonStyle(mapper),
      encodeOther: (value, encoder) => encodeProcess(value, encoder, 'nested') ?? withoutForm(value),
    }),
  );
}

function fromGraphson(shell: Shell, argument: string): string {
  const [source, json] = firstWordOf(argument);
  if (json === '' || source.startsWith('{'))
    throw new QueryError(':bytecode translate needs the name of a traversal source, and then GraphSON', {
      hint: 'as in :bytecode translate g {"@type":"g:Bytecode","@value":{"step":[["V"]]}}',
    });

  const text = json.startsWith('@') ? textOf(shell.evaluate(json.slice(1))) : json;
  const bytecode = decodeGraphson(text, { types: new Map(processTypes()) });
  if (!(bytecode instanceof Bytecode))
    throw new QueryError(`the GraphSON holds ${describe(bytecode)}, not bytecode`);
  return new ScriptTranslator('groovy', source).translate(bytecode).text;
}

/** A registry or a module changes nothing, because every type that we know is always written. */
function mapperIn(shell: Shell, argument: string): Settings {
  const given = wordsOf(argument).map((name) => shell.evaluate(name));
  const [only] = given;
  if (given.length === 1 && only instanceof FormatObject && only.typeName === 'GraphSONMapper')
    return only.settings;
  if (given.length > 0 && given.every((each) => /IoRegistry|Module/.test(typeNameOf(each)))) return {};

  throw new QueryError(
    ':bytecode config takes a variable with a GraphSONMapper, or some with registries and modules',
  );
}

function runBytecodeAction(shell: Shell, argument: string): string | string[] {
  const [word, rest] = firstWordOf(argument);

  switch (choiceOf(':bytecode', word, BYTECODE_ACTIONS)) {
    case 'from':
      return toGraphson(shell, rest, mappers.get(shell) ?? {});
    case 'translate':
      return fromGraphson(shell, rest);
    case 'config':
      mappers.set(shell, mapperIn(shell, rest));
      return 'Configured bytecode serializer';
    case 'reset':
      mappers.delete(shell);
      return 'Bytecode serializer reset to GraphSON 3.0 with extensions and TinkerGraph serializers';
  }
}

export const TRANSLATE_COMMANDS: readonly Command[] = [
  {
    name: ':translate',
    usage: 'LANGUAGE [TRAVERSAL]',
    summary: 'Write a traversal in another language, without running it',
    details: `The languages are ${LANGUAGES.join(', ')}. With no traversal it takes the last statement.`,
    takes: LANGUAGES,
    run: translate,
  },
  {
    name: ':bytecode',
    aliases: [':bc'],
    usage: 'ACTION',
    summary: 'Turn a traversal into GraphSON bytecode, or back',
    details:
      'from TRAVERSAL prints the GraphSON, and translate SOURCE JSON prints that as Groovy. ' +
      'config MAPPER uses the GraphSONMapper in a variable, until reset.',
    takes: BYTECODE_ACTIONS,
    run(shell, argument) {
      shell.results.show(runBytecodeAction(shell, argument));
    },
  },
];
