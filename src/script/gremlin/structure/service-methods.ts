/** `graph.getServiceRegistry()`, with which a script adds services for `call()`. */
import { builtInServices } from '../../../engine/steps/graph/built-in-services.ts';
import type { Service } from '../../../graph/services.ts';
import type { TinkerGraph } from '../../../graph/tinker-graph.ts';
import { ValueMap } from '../../../values/map.ts';
import { collectionItems } from '../../../values/members.ts';
import { type Value, ValueObject } from '../../../values/value.ts';
import { ValueIterator } from '../../iterator.ts';
import { closure, map, text } from '../../library/arguments.ts';
import { type ClassDefinition, methodTable } from '../../methods.ts';
import { aGraph, expecting } from '../arguments.ts';

export class ServiceRegistry extends ValueObject {
  constructor(readonly graph: TinkerGraph) {
    super();
  }

  get typeName(): string {
    return 'TinkerServiceRegistry';
  }

  toString(): string {
    return `services[${[...this.graph.services.keys()].join(', ')}]`;
  }
}

/** A service as a script holds it. One that the engine has built in needs no functions. */
class ServiceFactory extends ValueObject {
  readonly service: Service = { parameters: new ValueMap() };

  constructor(
    readonly name: string,
    readonly isBuiltIn = false,
  ) {
    super();
  }

  get typeName(): string {
    return 'ServiceFactory';
  }

  toString(): string {
    return `service[${this.name}]`;
  }
}

const aFactory = expecting('a service factory', (value) => value instanceof ServiceFactory);

function register(graph: TinkerGraph, factory: ServiceFactory): ServiceFactory {
  const builtIn = factory.isBuiltIn ? builtInServices(graph).get(factory.name) : undefined;
  graph.services.set(factory.name, builtIn ?? factory.service);
  return factory;
}

export const registryMethods = methodTable((value) => value instanceof ServiceRegistry, {
  registerService: (self, [factory]) => register(self.graph, aFactory(factory)),
  registerLambdaService: (self, [name]) => register(self.graph, new ServiceFactory(text(name))),
});

function resultsOf(answer: Value): Iterable<Value> {
  return answer instanceof ValueIterator ? answer : (collectionItems(answer) ?? [answer]);
}

/** Java hands each lambda a context first. There is none here, and null keeps its place. */
export const serviceFactoryMethods = methodTable((value) => value instanceof ServiceFactory, {
  getName: (self) => self.name,
  describeParams: (self) => self.service.parameters,
  addDescribeParams(self, [parameters]) {
    for (const [key, meaning] of map(parameters)) self.service.parameters.set(key, meaning);
    return self;
  },
  addStartLambda(self, [body]) {
    const lambda = closure(body);
    self.service.start = (parameters) => resultsOf(lambda.call([null, parameters]));
    return self;
  },
  addStreamingLambda(self, [body]) {
    const lambda = closure(body);
    self.service.streaming = (traverser, parameters) => resultsOf(lambda.call([null, traverser, parameters]));
    return self;
  },
  addBarrierLambda(self, [body]) {
    const lambda = closure(body);
    self.service.barrier = (traversers, parameters) => resultsOf(lambda.call([null, traversers, parameters]));
    return self;
  },
});

function builtIn(className: string, service: string): ClassDefinition {
  return {
    name: className,
    constants: { NAME: service },
    construct([graph]) {
      aGraph(graph);
      return new ServiceFactory(service, true);
    },
  };
}

export const serviceClasses: ClassDefinition[] = [
  builtIn('TinkerTextSearchFactory', 'tinker.search'),
  builtIn('TinkerDegreeCentralityFactory', 'tinker.degree.centrality'),
  {
    name: 'LambdaServiceFactory',
    construct: ([, name]) => new ServiceFactory(text(name)),
  },
];
