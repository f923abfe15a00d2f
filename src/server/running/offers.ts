/** The graphs and traversal sources that clients can name. */
import type { Instruction } from '../../bytecode/bytecode.ts';
import { LocalTarget } from '../../engine/local-target.ts';
import { mayHoldElement } from '../../graph/compaction.ts';
import { privateCopy } from '../../graph/private-copy.ts';
import { TinkerGraph } from '../../graph/tinker-graph.ts';
import { TraversalSource } from '../../script/gremlin/traversal.ts';
import type { Host } from '../../script/host.ts';
import type { Value } from '../../values/value.ts';

export type Offer = TinkerGraph | TraversalSource;

/** What a source's traversals start from, and may change in place. */
function initialValueOf({ name, args }: Instruction): Value {
  if (name === 'withSack') return args[0];
  return name === 'withSideEffect' ? args[1] : null;
}

const hasInitialObject = (option: Instruction) => Object(initialValueOf(option)) === initialValueOf(option);

export function offersIn(variables: ReadonlyMap<string, Value>, host: Host): Map<string, Offer> {
  const offers = new Map<string, Offer>();

  for (const [name, value] of variables) {
    if (value instanceof TinkerGraph) offers.set(name, value);
    // A source is made anew, as its owner's target may use files.
    else if (value instanceof TraversalSource && value.target.graph instanceof TinkerGraph)
      offers.set(name, new TraversalSource(new LocalTarget(value.target.graph, host), value.options));
  }
  return offers;
}

/** The offer as one request or session gets it, so that none finds in a side effect what another put there. */
export function forOneClient<Kind extends Offer>(offer: Kind): Kind | TraversalSource {
  if (!(offer instanceof TraversalSource && offer.options.length > 0 && offer.options.some(hasInitialObject)))
    return offer;

  const options = offer.options.map((option) => ({ ...option, args: option.args.map(privateCopy) }));
  return new TraversalSource(offer.target, options);
}

export function startsFromElements(offer: Offer): boolean {
  return offer instanceof TraversalSource && offer.options.map(initialValueOf).some(mayHoldElement);
}
