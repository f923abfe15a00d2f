/** `cluster.connect()`, `client.submit()` and `RequestOptions`. */
import type { Client, SubmitOptions } from '../../remote/client.ts';
import { ValueMap } from '../../values/map.ts';
import type { Value } from '../../values/value.ts';
import { given, map, text } from '../library/arguments.ts';
import type { ClassDefinition } from '../methods.ts';
import { CLUSTER } from './cluster.ts';
import { HandleType } from './handle.ts';
import { FUTURE, ResultSet } from './results.ts';

type Options = Required<Pick<SubmitOptions, 'bindings' | 'aliases' | 'options'>>;

export const CLIENT = new HandleType<{ client: Client; aliases?: ValueMap }>('Client');
const OPTIONS = new HandleType<Options>('RequestOptions');

function submit({ client, aliases }: { client: Client; aliases?: ValueMap }, [script, extra]: Value[]) {
  const chosen = OPTIONS.unwrap(extra);
  const options = chosen
    ? { ...chosen, aliases: chosen.aliases.size > 0 ? chosen.aliases : aliases }
    : { aliases, bindings: extra === undefined ? undefined : map(extra) };

  // Java sends without waiting. Waiting for the first result lets a failure show at the line that caused it.
  const results = new ResultSet(client.submit(text(script), options));
  results.hasNext();
  return results;
}

const option =
  (key: string) =>
  ({ options }: Options, [value]: Value[]) =>
    void options.set(key, given(value));

export const clientTables = [
  CLUSTER.table({
    connect(server, [sessionId, isManaged]) {
      if (sessionId === undefined) return CLIENT.wrap({ client: server.client() });
      return CLIENT.wrap({
        client: server.client(isManaged === true ? 'managed' : 'manual', text(sessionId)),
      });
    },
    init: () => null,
    close(server) {
      server.close();
      return null;
    },
  }),

  CLIENT.table({
    submit,
    submitAsync: (self, args) => FUTURE.wrap(submit(self, args)),
    alias: ({ client }, [alias]) =>
      CLIENT.wrap({
        client,
        aliases: alias instanceof ValueMap ? alias : new ValueMap().set('g', text(alias)),
      }),
    init: ({ client }) => void client.server.link,
    getCluster: ({ client }) => CLUSTER.wrap(client.server),
    close({ client }) {
      client.close();
      return null;
    },
  }),

  OPTIONS.table({
    timeout: option('evaluationTimeout'),
    batchSize: option('batchSize'),
    userAgent: option('userAgent'),
    materializeProperties: option('materializeProperties'),
    addParameter: ({ bindings }, [name, value]) => void bindings.set(text(name), given(value)),
    addAlias: ({ aliases }, [name, actual]) => void aliases.set(text(name), text(actual)),
    create: () => undefined,
  }),
];

export const clientClasses: ClassDefinition[] = [
  { name: 'Client' },
  {
    name: 'RequestOptions',
    methods: {
      build: () =>
        OPTIONS.wrap({ bindings: new ValueMap(), aliases: new ValueMap(), options: new ValueMap() }),
    },
  },
];
