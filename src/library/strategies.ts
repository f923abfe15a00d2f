import { JavaClass, type StrategySpec } from '../bytecode/classes.ts';
import { configureStrategy, STRATEGY_SETTINGS } from '../bytecode/strategy-settings.ts';
import { QueryError } from '../values/errors.ts';
import { ValueMap } from '../values/map.ts';
import { didYouMean } from '../values/suggest.ts';
import type * as Api from './api/arguments.ts';
import { toValue } from './arguments.ts';
import { INNER, Wrapper } from './inner.ts';
import { entriesOf } from './options.ts';

class Strategy extends Wrapper<StrategySpec> implements Api.Strategy {
  constructor(
    readonly strategyName: string,
    settings?: object,
  ) {
    const given = entriesOf(settings, `the settings of ${strategyName}`);
    super(configureStrategy(strategyName, ValueMap.of(given.map(([key, value]) => [key, toValue(value)]))));
  }
}

export function strategy(name: string, settings?: object): Api.Strategy {
  if (STRATEGY_SETTINGS.has(name)) return new Strategy(name, settings);
  throw new QueryError(`there is no strategy '${name}'`, {
    hint: didYouMean(String(name), [...STRATEGY_SETTINGS.keys()]),
  });
}

export function strategyClass(name: string): Api.StrategyClass<[settings?: object]> {
  return class extends Strategy {
    static readonly strategyName = name;
    static readonly [INNER] = new JavaClass(name);

    constructor(settings?: object) {
      super(name, settings);
    }
  };
}
