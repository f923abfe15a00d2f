/** Reads a strategy's settings, with an error that names the one that is wrong. */
import { Bytecode } from '../../bytecode/bytecode.ts';
import { QueryError } from '../../values/errors.ts';
import type { ValueMap } from '../../values/map.ts';
import { unfolded } from '../../values/members.ts';
import { describe, textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import type { Plan } from '../plan/step.ts';
import { planOf } from '../planner.ts';

export function wrongSetting(key: string, wanted: string, given: Value | undefined): QueryError {
  return new QueryError(
    `the strategy's setting ${key} must be ${wanted}, but is ${given === undefined ? 'missing' : describe(given)}`,
  );
}

export function textSetting(settings: ValueMap, key: string): string | undefined {
  const value = settings.get(key) ?? undefined;
  if (value === undefined || typeof value === 'string') return value;
  throw wrongSetting(key, 'a string', value);
}

export function flagSetting(settings: ValueMap, key: string, fallback = false): boolean {
  const value = settings.get(key) ?? fallback;
  if (typeof value === 'boolean') return value;
  throw wrongSetting(key, 'true or false', value);
}

export function namesSetting(settings: ValueMap, key: string, fallback: string[] = []): string[] {
  return unfolded(settings.get(key) ?? fallback).map(textOf);
}

export function planSetting(settings: ValueMap, key: string): Plan | undefined {
  const value = settings.get(key) ?? undefined;
  if (value === undefined || value instanceof Bytecode) return value && planOf(value);
  throw wrongSetting(key, 'an anonymous traversal', value);
}
