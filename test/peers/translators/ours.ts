import { LANGUAGES } from '../../../src/bytecode/translators/languages.ts';
import { decodeGraphson } from '../../../src/formats/graphson/decode.ts';
import { processTypes } from '../../../src/formats/graphson/decode-process.ts';
import { Interpreter } from '../../../src/script/interpreter.ts';

export const CLASSIC_TRANSLATORS = [
  "GroovyTranslator.of('g')",
  "GroovyTranslator.of('g', true)",
  "GroovyTranslator.of('g', new AnonymizingTypeTranslator())",
  "PythonTranslator.of('g')",
  "JavascriptTranslator.of('g')",
  "DotNetTranslator.of('g')",
  "GolangTranslator.of('g')",
];

export const TRANSLATORS = [...LANGUAGES, ...CLASSIC_TRANSLATORS];

export const bytecodeIn = (graphson) => decodeGraphson(graphson, { types: new Map(processTypes()) });

export function evaluate(text, variables, language = 'groovy') {
  const interpreter = new Interpreter({ hint() {} }, language);
  for (const [name, value] of Object.entries(variables)) interpreter.variables.set(name, value);
  return interpreter.evaluate({ text, firstLine: 1 });
}

/** Ours gets what theirs got: the query as it is written, or the bytecode that TinkerPop made. */
export function ourTranslation(translator, { written, theirs }) {
  if (LANGUAGES.includes(translator))
    return evaluate(
      `GremlinTranslator.translate(written, Translator.${translator.toUpperCase()}).translated`,
      { written },
    );
  return evaluate(`${translator}.translate(bytecode).script`, {
    bytecode: bytecodeIn(theirs.canonicalMeans),
  });
}
