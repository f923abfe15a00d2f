/** TinkerPop's readers, writers and mappers, and their builders. Here each is only a format with its settings. */

import type { ReadOptions, WriteOptions } from '../../formats/graph-files.ts';
import { QueryError } from '../../values/errors.ts';
import { textOf } from '../../values/text.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { aBoolean, aConstant } from '../gremlin/arguments.ts';
import { enumClass, memberFor, tokensOf } from '../gremlin/tables.ts';
import { type Argument, text } from '../library/arguments.ts';
import { type ClassDefinition, type Method, methodTable } from '../methods.ts';
import { WrongArgument } from '../runtime/exceptions.ts';

const FORMAT_TITLES = { graphml: 'GraphML', graphson: 'GraphSON', gryo: 'Gryo' } as const;

export type StreamFormat = keyof typeof FORMAT_TITLES;
export type Role = 'Reader' | 'Writer' | 'Mapper' | 'Io';
export type Settings = Omit<ReadOptions & WriteOptions, 'format' | 'onProgress' | 'onNote'>;

export class FormatObject extends ValueObject {
  constructor(
    readonly format: StreamFormat,
    readonly role: Role,
    readonly settings: Settings = {},
  ) {
    super();
  }

  get typeName(): string {
    return FORMAT_TITLES[this.format] + this.role;
  }

  toString(): string {
    return `org.apache.tinkerpop.gremlin.structure.io.${this.format}.${this.typeName}`;
  }
}

export class FormatBuilder extends ValueObject {
  constructor(readonly product: FormatObject) {
    super();
  }

  get typeName(): string {
    return `${this.product.typeName}.Builder`;
  }

  toString(): string {
    return `${this.product}$Builder`;
  }
}

/** Stands for a registry or a module of serializers. Every type that we know is always written. */
class Extension extends ValueObject {
  constructor(private readonly name: string) {
    super();
  }

  get typeName(): string {
    return this.name;
  }

  toString(): string {
    return this.name;
  }
}

export const hasRole =
  (role: Role) =>
  (value: Value): value is FormatObject =>
    value instanceof FormatObject && value.role === role;

export const builderOf = (format: StreamFormat, role: Role, settings?: Settings) =>
  new FormatBuilder(new FormatObject(format, role, { ...settings }));

/** From `GraphSONVersion.V2_0` or its name. */
function versionIn(value: Argument): Settings {
  const version = ([1, 2, 3] as const).find((number) => textOf(value ?? null) === `V${number}_0`);
  if (!version) throw new WrongArgument('one of the versions V1_0, V2_0 and V3_0', value);
  return { version };
}

/** TinkerPop writes version 1 without types unless asked for them, and the others with. */
export const graphsonStyle = ({ version = 3, typed = version > 1 }: Settings) => ({ version, typed });

const setting =
  (read: (value: Argument) => Settings): Method<FormatBuilder> =>
  (self, [value]) => {
    Object.assign(self.product.settings, read(value));
    return self;
  };

/** These tune Java's libraries, and change nothing that is read or written here. */
const WITHOUT_EFFECT =
  `addCustomModule addDefaultXModule addRegistry addRegistries batchSize loadCustomModules normalize
  referenceTracking registrationRequired unwrapAdjacencyList`.split(/\s+/);

export const formatBuilderMethods = methodTable((value) => value instanceof FormatBuilder, {
  ...Object.fromEntries(WITHOUT_EFFECT.map((name) => [name, setting(() => ({}))])),
  create: ({ product }) => new FormatObject(product.format, product.role, { ...product.settings }),
  version: setting(versionIn),
  typeInfo: setting((value) => ({ typed: aConstant('TypeInfo', value).name === 'PARTIAL_TYPES' })),
  mapper: setting((value = null) => {
    if (!hasRole('Mapper')(value)) throw new WrongArgument('a mapper', value);
    return value.settings;
  }),
  embedTypes: setting((value) => ({ typed: aBoolean(value) })),
  wrapAdjacencyList: setting((value) => ({ wrapped: aBoolean(value) })),
  strict: setting((value) => ({ strict: aBoolean(value) })),
  vertexLabelKey: setting((value) => ({ vertexLabelKey: text(value) })),
  edgeLabelKey: setting((value) => ({ edgeLabelKey: text(value) })),
});

const FORMATS = Object.keys(FORMAT_TITLES) as StreamFormat[];

const ioBuilder = (format: StreamFormat, [version]: Value[]) =>
  builderOf(format, 'Io', version === undefined ? {} : versionIn(version));

/** `graphml()`, `graphson()` and `gryo()`. */
export const formatFunctions = memberFor(
  FORMATS.map((format) => [format, format]),
  (_, format) => (args: Value[]) => ioBuilder(format, args),
);

/** The format that a name such as `gryo`, or a class's name such as `GryoIo`, has in it. */
export function formatIn(name: string): StreamFormat {
  const format = FORMATS.find((known) => name.toLowerCase().includes(known));
  if (format) return format;
  throw new QueryError(`there is no graph format '${name}'`, {
    hint: `the formats are ${FORMATS.join(', ')}`,
  });
}

function extensionClass(name: string): ClassDefinition {
  const make = () => new Extension(name);
  return { name, methods: { instance: make, build: make } };
}

export const extensionMethods = methodTable((value) => value instanceof Extension, {
  create: (self) => self,
});

export const formatClasses: ClassDefinition[] = [
  ...FORMATS.flatMap((format) => [
    ...(['Reader', 'Writer', 'Mapper'] as const).map((role) => ({
      name: FORMAT_TITLES[format] + role,
      methods: { build: () => builderOf(format, role) },
    })),
    { name: `${FORMAT_TITLES[format]}Io`, methods: { build: formatFunctions[format] } },
    { name: `${FORMAT_TITLES[format]}InputFormat` },
  ]),
  { name: 'LegacyGraphSONReader', methods: { build: () => builderOf('graphson', 'Reader') } },
  {
    name: 'IoCore',
    methods: {
      ...formatFunctions,
      createIoBuilder: ([name]) => builderOf(formatIn(text(name)), 'Io'),
    },
  },
  enumClass('GraphSONVersion', tokensOf('GraphSONVersion', ['V1_0', 'V2_0', 'V3_0'])),
  enumClass('GryoVersion', tokensOf('GryoVersion', ['V1_0', 'V3_0'])),
  enumClass('TypeInfo', tokensOf('TypeInfo', ['NO_TYPES', 'PARTIAL_TYPES'])),
  ...['V1', 'V2', 'V3', 'V1d0', 'V2d0', 'V3d0'].flatMap((version) =>
    ['TinkerIoRegistry', 'GraphSONXModule'].map((name) => extensionClass(name + version)),
  ),
];
