import { expect, test } from 'vitest';
import { Interpreter } from '../../src/script/interpreter.ts';
import { groovyText } from '../../src/script/runtime/groovy-text.ts';
import { FileError, GremshError } from '../../src/values/errors.ts';

/** An interpreter with no graph and no files, which keeps what it prints and warns of. */
export function evaluator(language = 'groovy', grants = {}) {
  const printed = [];
  const warnings = [];
  const interpreter = new Interpreter(
    {
      print: (text) => printed.push(text),
      warn: (message, span) => warnings.push(span ? span.source.text.slice(span.start, span.end) : message),
      hint() {},
      resolveFile(name) {
        throw new FileError(`${name} is out of bounds`);
      },
      ...grants,
    },
    language,
  );

  const value = (text, options?) => interpreter.evaluate({ text, firstLine: 1 }, options);

  function failure(text) {
    try {
      value(text);
    } catch (error) {
      if (!(error instanceof GremshError)) throw error;
      const { message, hint, exception, span } = error;
      return { message, hint, exception, underlined: span && text.slice(span.start, span.end) };
    }
    throw new Error(`${text} did not fail`);
  }

  return { interpreter, printed, warnings, value, failure, show: (text) => groovyText(value(text)) };
}

/** Each line is some code, `==>`, and what `println` would show of its value. */
export function testLines(name, table, language = 'groovy') {
  const cases = table
    .trim()
    .split('\n')
    .map((line) => line.split(' ==> ').map((part) => part.trim()));

  test(name, () => {
    const shown = cases.map(([code]) => [code, evaluator(language).show(code)]);
    expect(shown).toEqual(cases);
  });
}
