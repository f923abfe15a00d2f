/** TinkerPop's Credentials DSL, which keeps the users that a server lets in. */
import { createRequire } from 'node:module';
import { Bytecode, type Instruction } from '../../bytecode/bytecode.ts';
import { Comparison } from '../../bytecode/predicate.ts';
import { QueryError } from '../../values/errors.ts';
import type { Value } from '../../values/value.ts';
import { text } from '../library/arguments.ts';
import { type CallSite, methodTable } from '../methods.ts';
import { spread } from './arguments.ts';
import { Traversal, TraversalSource } from './traversal.ts';

/** TinkerPop's cost. A server checks a password on its one thread, and that takes twice as long for each step up. */
const BCRYPT_COST = 4;

export const bcrypt = (): typeof import('bcryptjs') => createRequire(import.meta.url)('bcryptjs');

function hashOf(password: string): string {
  if (bcrypt().truncates(password))
    throw new QueryError('bcrypt cannot keep a password of more than 72 bytes');
  // Java's bcrypt knows only the older name of this same scheme.
  return bcrypt().hashSync(password, bcrypt().genSaltSync(BCRYPT_COST).replace('$2b$', '$2a$'));
}

const step = (name: string, ...args: Value[]): Instruction => ({ name, args });

function usersSteps(args: Value[]): Instruction[] {
  const names = spread(args).map(text);
  if (names.length === 0) return [step('hasLabel', 'user')];
  return [step('has', 'user', 'username', names.length === 1 ? names[0] : new Comparison('within', names))];
}

/** Adds a user, or gives one another password. */
function userSteps([name, password]: Value[]): Instruction[] {
  const found = new Bytecode([], [step('unfold')]);
  const added = new Bytecode([], [step('addV', 'user'), step('property', 'username', text(name))]);
  return [
    ...usersSteps([text(name)]),
    step('fold'),
    step('coalesce', found, added),
    step('property', 'password', hashOf(text(password))),
  ];
}

function adding(stepsFor: (args: Value[]) => Instruction[]) {
  return (self: TraversalSource | Traversal, args: Value[], { span }: CallSite) => {
    const traversal = self instanceof Traversal ? self : new Traversal(self, [{ ...step('V'), span }]);
    for (const added of stepsFor(args)) traversal.addStep({ ...added, span });
    return traversal;
  };
}

const isOurSource = (value: Value | undefined) =>
  value instanceof TraversalSource && value.typeName === 'CredentialTraversalSource';

export const credentialMethods = methodTable(
  (value): value is TraversalSource | Traversal =>
    isOurSource(value instanceof Traversal ? value.source : value),
  { user: adding(userSteps), users: adding(usersSteps) },
);
