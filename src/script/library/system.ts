/** Printing, clocks, sleeping, and what a script may know of its surroundings. */
import { homedir, tmpdir } from 'node:os';
import { sep } from 'node:path';
import { sleep } from '../../values/interrupt.ts';
import { ValueMap } from '../../values/map.ts';
import { double } from '../../values/numbers.ts';
import { textOf } from '../../values/text.ts';
import { Lambda, type Value, ValueObject } from '../../values/value.ts';
import type { Host } from '../host.ts';
import {
  type CallSite,
  type ClassDefinition,
  type Method,
  methodTable,
  type StaticMethod,
} from '../methods.ts';
import { callForEffect } from '../runtime/closure.ts';
import { failure } from '../runtime/exceptions.ts';
import { groovyText } from '../runtime/groovy-text.ts';
import { closure, integer, real, text } from './arguments.ts';
import { javaFormat } from './format.ts';

const DEFAULT_CLOCK_RUNS = 100;

/** Somewhere to print to: the console, or a file. */
export abstract class Writer extends ValueObject {
  abstract write(content: string, host: Host): void;
  flush(): void {}

  get typeName(): string {
    return 'PrintStream';
  }

  toString(): string {
    return 'writer';
  }
}

class ConsoleWriter extends Writer {
  constructor(private readonly isForErrors: boolean) {
    super();
  }

  write(content: string, host: Host): void {
    if (this.isForErrors && host.printError) host.printError(content);
    else host.print(content);
  }
}

const OUT = new ConsoleWriter(false);

/** A lone list stands for the arguments. */
const sprintf = ([template, ...args]: Value[]) =>
  javaFormat(text(template), args.length === 1 && Array.isArray(args[0]) ? args[0] : args);

const writing =
  (contentOf: (args: Value[]) => string, chains = false): Method<Writer> =>
  (self, args, { host }) => {
    self.write(contentOf(args), host);
    return chains ? self : null;
  };

const shown = (args: Value[]) => (args.length === 0 ? '' : groovyText(args.length === 1 ? args[0] : args));
const print = writing(shown);
const println = writing((args) => `${shown(args)}\n`);
const printf = writing(sprintf);

function flush(self: Writer): null {
  self.flush();
  return null;
}

export const writerMethods = methodTable((value) => value instanceof Writer, {
  print,
  println,
  printf,
  format: printf,
  write: print,
  writeLine: println,
  newLine: println,
  append: writing(shown, true),
  leftShift: writing(shown, true),
  flush,
  close: flush,
});

export function pause(millis: number): null {
  sleep(millis);
  return null;
}

/** The mean milliseconds of a run, after one run to warm up, and that run's result. */
function clocked(args: Value[]): [Value, Value] {
  const work = closure(args.at(-1));
  const runs = args[0] instanceof Lambda ? DEFAULT_CLOCK_RUNS : integer(args[0]);
  const result = work.call([]);

  const start = performance.now();
  for (let run = 0; run < runs; run++) callForEffect(work, []);
  return [double(Math.round(((performance.now() - start) * 1e6) / runs) / 1e6), result];
}

const clockFunctions: Record<string, StaticMethod> = {
  clock: (args) => clocked(args)[0],
  clockWithResult: clocked,
};

export const systemFunctions: Record<string, StaticMethod> = {
  ...clockFunctions,
  print: (args, site) => print(OUT, args, site),
  println: (args, site) => println(OUT, args, site),
  printf: (args, site) => printf(OUT, args, site),
  sprintf,
  sleep: ([millis]) => pause(real(millis)),
};

function processOf({ host, name }: CallSite) {
  if (!host.process) throw failure('UnsupportedOperationException', `System.${name}() is not allowed here`);
  return host.process;
}

function getProperty([name, fallback = null]: Value[], site: CallSite): Value {
  const properties = new Map([
    ['line.separator', '\n'],
    ['file.separator', sep],
    ['file.encoding', 'UTF-8'],
  ]);
  if (site.host.process)
    properties.set('user.dir', process.cwd()).set('user.home', homedir()).set('java.io.tmpdir', tmpdir());
  return properties.get(text(name)) ?? fallback;
}

function getenv([name]: Value[], site: CallSite): Value {
  const variables = ValueMap.of(
    Object.entries(processOf(site).environment).map(([key, value]) => [key, value ?? null]),
  );
  return name === undefined ? variables : (variables.get(textOf(name)) ?? null);
}

export const systemClasses: ClassDefinition[] = [
  {
    name: 'System',
    constants: { out: OUT, err: new ConsoleWriter(true) },
    methods: {
      nanoTime: () => process.hrtime.bigint(),
      currentTimeMillis: () => BigInt(Date.now()),
      currentTimeSeconds: () => BigInt(Math.floor(Date.now() / 1000)),
      lineSeparator: () => '\n',
      getProperty,
      getenv,
      exit: ([status], site) => processOf(site).exit(integer(status)),
      gc: () => null,
    },
  },
  { name: 'Thread', methods: { sleep: systemFunctions.sleep } },
  { name: 'TimeUtil', methods: clockFunctions },
];
