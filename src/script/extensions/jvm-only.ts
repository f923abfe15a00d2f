/** The parts of TinkerPop that are Java through and through, and how to reach them from here. */

import type { Span } from '../../../grammar/span.ts';
import { QueryError } from '../../values/errors.ts';

export const THROUGH_A_SERVER =
  'run it in a Gremlin Server, then make g its graph with :connect ws://host:8182/gremlin\n' +
  ':> SCRIPT runs anything else there';

const JVM_NAMES =
  /^(?:hdfs|spark|Spark|JanusGraphFactory|(?:Neo4j|Hadoop)[A-Z]\w*|Spark[A-Z]\w*|\w+(?:(?:In|Out)putFormat|RDD))$/;

export const isJvmOnly = (name: string) => JVM_NAMES.test(name);

export function needsJvm(what: string, span?: Span): QueryError {
  return new QueryError(`${what} needs a JVM, and gremsh has none`, {
    span,
    hint: THROUGH_A_SERVER,
    exception: 'MissingPropertyException',
  });
}
