/** Turns a client's script or bytecode into results, with the names that the server offers. */

import type { Language, Statement } from '../../../grammar/tree.ts';
import type { Bytecode } from '../../bytecode/bytecode.ts';
import { TinkerGraph } from '../../graph/tinker-graph.ts';
import { transactionOf } from '../../script/gremlin/structure/transaction-methods.ts';
import { TraversalSource } from '../../script/gremlin/traversal.ts';
import { Interpreter, statementsOf } from '../../script/interpreter.ts';
import { ValueIterator } from '../../script/iterator.ts';
import { unfolded } from '../../values/members.ts';
import { didYouMean } from '../../values/suggest.ts';
import { Collection, type Value } from '../../values/value.ts';
import { messageOf, Refusal } from '../refusal.ts';
import { TraversalBuilder } from './from-bytecode.ts';
import type { Job } from './job.ts';
import { forOneClient, type Offer, offersIn, startsFromElements } from './offers.ts';
import { Places } from './places.ts';
import { Recent } from './recent.ts';
import type { Sandbox } from './sandbox.ts';

/** A closure, a function or the binding could outlive a request with its variables, and Sugar stays loaded. */
const MAY_LEAVE_A_TRACE = /[{&]|->|::|binding|metaClass|Sugar/i;

interface Script {
  readonly statements: readonly Statement[];
  /** Clearing its variables makes it as good as new, so it is compiled only once. */
  readonly leavesNoTrace: boolean;
  compiled?: { readonly interpreter: Interpreter; run(): Value };
}

export class Evaluator {
  readonly graphs: readonly TinkerGraph[];
  readonly mayHoldElements: boolean;

  private readonly offers: ReadonlyMap<string, Offer>;
  private readonly places = new Places();
  private readonly scripts = {
    groovy: new Recent<Script>(1000, 4000),
    'gremlin-lang': new Recent<Script>(1000, 4000),
  };
  private readonly functions: readonly Statement[];

  constructor(
    variables: ReadonlyMap<string, Value>,
    functions: string,
    private readonly sandbox: Sandbox,
  ) {
    this.offers = offersIn(variables, sandbox);

    const offers = [...this.offers.values()];
    const graphs = offers.map((offer) => (offer instanceof TraversalSource ? offer.target.graph : offer));
    this.graphs = [...new Set(graphs)].filter((graph) => graph instanceof TinkerGraph);
    this.mayHoldElements = offers.some(startsFromElements);
    this.functions = functions === '' ? [] : statementsOf({ text: functions, firstLine: 1 }, 'groovy');
  }

  get aliases(): string[] {
    return [...this.offers].flatMap(([name, offer]) => (offer instanceof TraversalSource ? [name] : []));
  }

  /** A script's value is unrolled one level: a list into its items, and a map into its entries. */
  results(job: Job): Iterable<Value> {
    const { gremlin } = job;
    if (typeof gremlin !== 'string') return this.resultsOfBytecode(gremlin, job);

    const value = this.evaluate(this.script(gremlin, job.language), job);
    return value instanceof ValueIterator || value instanceof Collection ? value : unfolded(value);
  }

  /** The value of a text that should need no variables. */
  constant(text: string): Value {
    return new Interpreter(this.sandbox, 'gremlin-lang').execute(
      this.script(text, 'gremlin-lang').statements,
    );
  }

  /** The engine keeps a plan for as long as its text is kept. */
  forgetPlans(): void {
    for (const kept of [this.places, ...Object.values(this.scripts)]) kept.clear();
  }

  private source(name: string): TraversalSource {
    const offer = this.offers.get(name);
    if (offer instanceof TraversalSource) return forOneClient(offer);
    throw this.noSuchAlias(
      `The traversal source [${name}] for alias [g] is not configured on the server`,
      name,
    );
  }

  private resultsOfBytecode(bytecode: Bytecode, job: Job): Iterable<Value> {
    const source = this.source(job.aliases.get('g') ?? 'g');
    const [first] = bytecode.sources;
    const { graph = null } = source.target;

    // Drivers begin a transaction by opening a session, and say nothing more.
    if (job.session && graph instanceof TinkerGraph) graph.transactions?.begin();

    if (first?.name !== 'tx') {
      const evaluate = (text: string) => this.evaluate(this.script(text, 'groovy'), job);
      const place = this.places.of(bytecode);
      return new TraversalBuilder(bytecode, place, this.sandbox, evaluate).build(source);
    }

    const [outcome] = first.args;
    if (outcome !== 'commit' && outcome !== 'rollback')
      throw new Refusal('bad arguments', "tx takes 'commit' or 'rollback'");
    transactionOf(graph).end(outcome === 'commit' ? 'COMMIT' : 'ROLLBACK');
    return [];
  }

  private script(text: string, language: Language): Script {
    return this.scripts[language].get(text, () => {
      try {
        const statements = statementsOf({ text, firstLine: 1 }, language);
        return { statements, leavesNoTrace: !MAY_LEAVE_A_TRACE.test(text) && !this.mayCallFunction(text) };
      } catch (error) {
        throw new Refusal('bad syntax', messageOf(error), error);
      }
    });
  }

  /** The server's functions may make closures too. */
  private mayCallFunction(text: string): boolean {
    return this.functions.some((node) => node.kind === 'function' && text.includes(node.name));
  }

  private evaluate(script: Script, job: Job): Value {
    const { session, language } = job;

    if (session || !script.leavesNoTrace) {
      const interpreter = session?.interpreters.get(language) ?? this.newInterpreter(language);
      session?.interpreters.set(language, interpreter);
      return this.bind(interpreter, job).execute(script.statements);
    }

    // Compiling takes longer than a small query does.
    const interpreter = script.compiled?.interpreter ?? this.newInterpreter(language);
    script.compiled ??= { interpreter, run: interpreter.compile(script.statements) };
    interpreter.variables.clearValues();
    this.bind(this.offerTo(interpreter), job);
    return script.compiled.run();
  }

  private bind(interpreter: Interpreter, { aliases, bindings }: Job): Interpreter {
    for (const [name, offered] of aliases) {
      const offer = this.offers.get(offered);
      if (offer) interpreter.variables.set(name, forOneClient(offer));
      // Drivers send this one unasked, and a script that does not use it should still run.
      else if (name !== 'g' || offered !== 'g')
        throw this.noSuchAlias(
          `Could not alias [${name}] to [${offered}], which the server does not have`,
          offered,
        );
    }
    for (const [name, value] of bindings) interpreter.variables.set(name, value);
    return interpreter;
  }

  private newInterpreter(language: Language): Interpreter {
    const interpreter = this.offerTo(new Interpreter(this.sandbox, language));
    if (this.functions.length > 0) interpreter.execute(this.functions);
    return interpreter;
  }

  private offerTo(interpreter: Interpreter): Interpreter {
    this.offers.forEach((offer, name) => void interpreter.variables.set(name, forOneClient(offer)));
    return interpreter;
  }

  private noSuchAlias(problem: string, name: string): Refusal {
    const { aliases } = this;
    return new Refusal(
      'bad arguments',
      `${problem}; ${didYouMean(name, aliases) ?? `it has ${aliases.join(', ')}`}`,
    );
  }
}
