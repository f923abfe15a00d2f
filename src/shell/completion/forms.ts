import { type Signature, SOURCE_OPTIONS, STEPS } from '../../bytecode/signatures.ts';

export function signatureOf(name: string): Signature | undefined {
  return STEPS.get(name) ?? SOURCE_OPTIONS.get(name);
}

export const parametersOf = (form: string) => (form === '' ? [] : form.split(', '));

/** The parameters that an argument at this position may be, given that optional ones may have been left out. */
export function parametersAt(form: string, position: number): string[] {
  let optional = 0;

  return parametersOf(form).filter((parameter, index) => {
    const earliest = index - optional;
    if (parameter.startsWith('[')) optional++;
    return earliest <= position && (position <= index || parameter.endsWith('...'));
  });
}

/** The types that an argument at this position may have. A `test` of any type may be a predicate. */
export function typesAt({ forms }: Signature, position: number): Set<string> {
  const parameters = forms.flatMap((form) => parametersAt(form, position));
  return new Set(
    parameters.flatMap((text) => text.replace('test: any', ': predicate').match(/(?<=: |\|)\w+/g) ?? []),
  );
}
