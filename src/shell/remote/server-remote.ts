import type { Client } from '../../remote/client.ts';
import { addressesOf } from '../../script/remote/cluster.ts';
import { RESULT } from '../../script/remote/results.ts';
import type { Variables } from '../../script/variables.ts';
import { QueryError } from '../../values/errors.ts';
import { ValueMap } from '../../values/map.ts';
import { long } from '../../values/numbers.ts';
import type { Value } from '../../values/value.ts';
import { choiceOf } from '../commands/command.ts';
import type { Remote } from './remote.ts';

export const CONFIG_USAGE = ':remote config [timeout [<ms>|none]|alias [reset|show|<alias> <actual>]|help]';

/** A Gremlin server as a remote. */
export class ServerRemote implements Remote {
  /** In place of the connection's own. */
  private aliases: ValueMap | undefined = undefined;
  private timeoutMillis = 0;

  constructor(
    readonly client: Client,
    private readonly variables: Variables,
  ) {}

  get sessionText(): string {
    const { session } = this.client;
    return session ? `-[${session.id}]` : '';
  }

  configure([setting = '', ...words]: string[]): Value {
    const choice = choiceOf(':remote config', setting, ['timeout', 'alias', 'help']);
    if (choice === 'help') return CONFIG_USAGE;
    return choice === 'timeout' ? this.configureTimeout(words) : this.configureAliases(words);
  }

  /** The results are also kept in the variable `result`. */
  submit(script: string): Value[] {
    const { client, aliases, timeoutMillis } = this;
    const options = ValueMap.of(timeoutMillis > 0 ? [['evaluationTimeout', long(timeoutMillis)]] : []);

    const results = client.submit(script, { aliases, options }).toList();
    this.variables.set(
      'result',
      results.map((value) => RESULT.wrap(value)),
    );
    return results;
  }

  toString(): string {
    return `Gremlin Server - [${addressesOf(this.client.server)}]${this.sessionText}`;
  }

  private configureTimeout([time = '']: string[]): Value {
    if (!/^(\d{1,10}|none)$/.test(time))
      throw new QueryError(":remote config timeout takes milliseconds, or 'none'");

    this.timeoutMillis = Number(time) || 0;
    return this.timeoutMillis > 0 ? `Set remote timeout to ${time}ms` : 'Remote timeout is disabled';
  }

  private configureAliases(words: string[]): Value {
    if (words.join() === 'show') return this.aliases ?? new ValueMap();
    if (words.join() === 'reset') {
      this.aliases = undefined;
      return 'Aliases cleared';
    }
    if (words.length === 0 || words.length % 2 === 1)
      throw new QueryError(':remote config alias takes show, reset, or pairs of names', {
        hint: 'as in :remote config alias g gmodern',
      });

    this.aliases = ValueMap.of(
      words.flatMap((word, i) => (i % 2 === 0 ? [[word, words[i + 1]] as const] : [])),
    );
    return this.aliases;
  }
}
