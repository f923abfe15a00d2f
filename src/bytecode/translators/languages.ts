/** The languages of `:translate` and of `GremlinTranslator`. */
import { BigDecimal } from '../../values/big-decimal.ts';
import { doubleText } from '../../values/float-text.ts';
import { isNumeric, toDouble } from '../../values/numbers.ts';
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

/** The classes of options that a driver lacks or does not export. Python's PeerPressure has a key of PageRank's. */
const LACKING: Partial<Record<Language, OptionClass[]>> = {
  python: ['PeerPressure'],
  javascript: ['IO', ...ALGORITHMS],
  go: ALGORITHMS,
};

export interface TranslateOptions {
  readonly source?: string;
  /** Tells the fractions that were typed with no suffix. They are written with none, as the language's own. */
  isPlain?(value: Value): boolean;
}

/** Only in Groovy is a plain fraction a BigDecimal. Anywhere else it is a double, which must hold all its digits. */
function plainText(value: Value, language: Language): string | undefined {
  if (!isNumeric(value) || !Number.isFinite(toDouble(value))) return undefined;

  const text = textOf(value);
  if (!(value instanceof BigDecimal)) return language === 'groovy' ? undefined : text;
  if (!/[.E]/.test(text)) return undefined;

  const isExact = () => BigDecimal.parse(doubleText(toDouble(value)))?.compareTo(value) === 0;
  return language === 'groovy' || isExact() ? text : undefined;
}

export function translateTo(language: Language, bytecode: Bytecode, options: TranslateOptions = {}): string {
  const { source, isPlain = () => false } = options;
  const translator = new TRANSLATORS[language]('modern');

  const named = withNamedOptions(bytecode, LACKING[language] ?? []);
  if (language === 'anonymized') return translator.translate(anonymized(named, isPlain), source);

  const plain = rewritten(named, {
    value(value) {
      const text = isPlain(value) ? plainText(value, language) : undefined;
      return text === undefined ? undefined : new Verbatim(text);
    },
  });
  const isTyped = translator instanceof DriverTranslator;
  return translator.translate(isTyped ? withDeclaredTypes(plain, ['Double', 'Integer']) : plain, source);
}
