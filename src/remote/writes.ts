/**
 * Whether a request may change the graph. `--read-only` refuses such a request, and it is never sent twice.
 * So what cannot be seen to be harmless counts as a write.
 */
import type { Span } from '../../grammar/span.ts';
import type { Bytecode, Instruction } from '../bytecode/bytecode.ts';
import { PREDICATE_FORMS } from '../bytecode/predicate.ts';
import { SOURCE_OPTIONS, STEPS, WRITING_STEPS } from '../bytecode/signatures.ts';
import { ENUMS } from '../bytecode/tokens.ts';
import { Lambda } from '../values/value.ts';
import { instructionsIn, valuesIn } from './walk.ts';

export interface PossibleWrite {
  readonly what: string;
  readonly span?: Span;
}

const OPAQUE_STEPS = ['io', 'write', 'call', 'program'];
const READING_SERVICES = /^(--list|tinker\.search|tinker\.degree\.centrality)$/;

const HARMLESS_CALLS = [
  'next tryNext hasNext toList toSet toBulkSet iterate explain executionProfile get orElse size first last',
  'toString collect each sort join keySet datetime UUID features traversal store version textContains',
];

const mayStepWrite = (name: string) => WRITING_STEPS.has(name) || OPAQUE_STEPS.includes(name);

function writeIn(instruction: Instruction): string | undefined {
  const { name, args } = instruction;
  if (valuesIn(instruction).some((value) => value instanceof Lambda)) return `the closure in ${name}()`;
  if (name === 'call' && READING_SERVICES.test(String(args[0] ?? '--list'))) return undefined;
  return mayStepWrite(name) ? `${name}()` : undefined;
}

export function findWrite(bytecode: Bytecode): PossibleWrite | undefined {
  for (const instruction of instructionsIn(bytecode)) {
    const what = writeIn(instruction);
    if (what) return { what, span: instruction.span };
  }
  return undefined;
}

function isHarmless(name: string): boolean {
  if (mayStepWrite(name)) return false;
  if (STEPS.has(name) || SOURCE_OPTIONS.has(name) || PREDICATE_FORMS.has(name)) return true;
  if (name.endsWith('Strategy') || Object.values(ENUMS).some((tokens) => Object.hasOwn(tokens, name)))
    return true;
  return HARMLESS_CALLS.some((names) => names.split(' ').includes(name));
}

/** Strings in which Groovy runs nothing. Their quotes stay, as a string can name a method. */
const INERT_STRING = /'(?:[^'\\\n]|\\[^u\n])*'|"(?:[^"\\$\n]|\\[^u\n])*"/g;

/** What could hide code from the pattern above, or compute the name of a method. */
const DISGUISE = /[/\\$]|'''|"""|\.\s*[^\w\s.]|['"]\s*\(/;

/** A name after a dot, before a bracket, or before an argument with no brackets. */
const CALL = /\.\s*([A-Za-z_]\w*)|\b([A-Za-z_]\w*)(?=\s*[({]|[ \t]+['"\w])/g;

export function findWriteInScript(script: string): PossibleWrite | undefined {
  const code = /'''|"""/.test(script) ? script : script.replace(INERT_STRING, "''");
  const names = Array.from(code.matchAll(CALL), ([, member, bare]) => member ?? bare);
  const suspects = names.filter((name) => !isHarmless(name) && name !== 'new' && name !== 'def');

  const name = suspects.find(mayStepWrite) ?? suspects[0];
  if (name) return { what: `${name}()` };
  return DISGUISE.test(code) ? { what: 'a script that is more than plain Gremlin' } : undefined;
}
