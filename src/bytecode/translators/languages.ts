/** The languages of `:translate` and of `GremlinTranslator`. */
import { BigDecimal } from '../../values/big-decimal.ts';
import { doubleText } from '../../values/float-text.ts';
import { isNumeric, type Numeric, numberType, toDouble } from '../../values/numbers.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import type { Bytecode } from '../bytecode.ts';
import { DotNetTranslator } from './dotnet.ts';
import { DriverTranslator } from './driver.ts';
import { GoTranslator } from './go.ts';
import { GremlinLangTranslator } from './gremlin-lang.ts';
import { GroovyTranslator } from './groovy.ts';
import { JavaTranslator } from './java.ts';
import { JavascriptTranslator } from './javascript.ts';
import { anonymized } from './placeholders.ts';
import { PythonTranslator } from './python.ts';
import { type OptionClass, rewritten, withDeclaredTypes, withNamedOptions } from './rewrites.ts';
import type { Style, Translator } from './translator.ts';
import { Verbatim } from './verbatim.ts';

export const LANGUAGES = [
  'groovy',
  'java',
  'python',
  'javascript',
  'go',
  'dotnet',
  'canonical',
  'anonymized',
] as const;

export type Language = (typeof LANGUAGES)[number];

const TRANSLATORS: Record<Language, new (style: Style) => Translator> = {
  groovy: GroovyTranslator,
  java: JavaTranslator,
  python: PythonTranslator,
  javascript: JavascriptTranslator,
  go: GoTranslator,
  dotnet: DotNetTranslator,
  canonical: GremlinLangTranslator,
  anonymized: GremlinLangTranslator,
};

const ALGORITHMS: OptionClass[] = ['PageRank', 'PeerPressure', 'ConnectedComponent', 'ShortestPath'];

/** The classes of options that a language lacks, does not export, or has wrong. */
const LACKING: Partial<Record<Language, OptionClass[]>> = {
  canonical: ['ConnectedComponent'],
  python: ['PeerPressure'],
  javascript: ['IO', ...ALGORITHMS],
  go: ALGORITHMS,
};

/** The calls of gremlin-lang that give a new value each time. They reach a translator as text. */
export const FRESH_VALUES: Record<string, Partial<Record<Language, string>>> = {
  'UUID()': {
    groovy: 'UUID.randomUUID()',
    java: 'UUID.randomUUID()',
    python: 'uuid.uuid4()',
    javascript: 'uuid.v4()',
    go: 'uuid.New()',
    dotnet: 'Guid.NewGuid()',
  },
  'datetime()': {
    java: 'OffsetDateTime.now(ZoneOffset.UTC)',
    python: 'datetime.datetime.now(datetime.timezone.utc)',
    javascript: 'new Date()',
    go: 'time.Now().UTC()',
    dotnet: 'DateTimeOffset.UtcNow',
  },
};

export interface TranslateOptions {
  readonly source?: string;
  /** Tells the numbers that were typed with no suffix. They are written with none, as the language's own. */
  isPlain?(value: Value): boolean;
}

export const isInteger = (value: Value) => isNumeric(value) && numberType(value) === 'Integer';

/** Only in Groovy is a plain fraction a BigDecimal. Anywhere else it is a double, which must hold all its digits. */
function plainFraction(value: Numeric, language: Language): string | undefined {
  const text = textOf(value);
  if (!/[.E]/.test(text) || !Number.isFinite(toDouble(value))) return undefined;
  if (!(value instanceof BigDecimal)) return language === 'groovy' ? undefined : text;

  const isExact = BigDecimal.parse(doubleText(toDouble(value)))?.compareTo(value) === 0;
  return language === 'groovy' || isExact ? text : undefined;
}

/** The text of a value whose spelling depends on how it was typed. */
function asTyped(value: Value, language: Language, isPlain: boolean): string | undefined {
  if (value instanceof Verbatim)
    return Object.hasOwn(FRESH_VALUES, value.text) ? FRESH_VALUES[value.text][language] : undefined;
  // Go's own int is sent as a long.
  if (isInteger(value)) return language === 'go' && !isPlain ? `int32(${value})` : undefined;
  return isPlain && isNumeric(value) ? plainFraction(value, language) : undefined;
}

export function translateTo(language: Language, bytecode: Bytecode, options: TranslateOptions = {}): string {
  const { source, isPlain = isInteger } = options;
  const translator = new TRANSLATORS[language]('modern');

  const named = withNamedOptions(bytecode, LACKING[language] ?? []);
  if (language === 'anonymized') return translator.translate(anonymized(named, isPlain), source);

  const spelled = rewritten(named, {
    value(value) {
      const text = asTyped(value, language, isPlain(value));
      return text === undefined ? undefined : new Verbatim(text);
    },
  });
  const isDriver = translator instanceof DriverTranslator;
  return translator.translate(isDriver ? withDeclaredTypes(spelled, ['Double', 'Integer']) : spelled, source);
}
