const TINKERPOP = 'org.apache.tinkerpop.gremlin';

/** The classes that scripts can name, by package. */
const PACKAGES: Record<string, string> = {
  'java.lang': `Object String CharSequence StringBuilder StringBuffer Number Byte Short Integer Long Float Double
    Boolean Character Class Comparable Iterable Runnable Math System Thread Runtime`,
  'java.math': 'BigDecimal BigInteger RoundingMode MathContext',
  'java.util': `Collection List ArrayList LinkedList ArrayDeque Stack Queue Deque Set HashSet LinkedHashSet TreeSet
    SortedSet Map HashMap LinkedHashMap TreeMap SortedMap Properties Iterator Comparator Collections Arrays Objects
    Optional Random UUID Date TimeZone Locale NoSuchElementException ConcurrentModificationException
    IllegalFormatException EmptyStackException`,
  'java.util.function':
    'Function BiFunction Predicate BiPredicate Consumer BiConsumer Supplier UnaryOperator BinaryOperator',
  'java.util.regex': 'Pattern Matcher PatternSyntaxException',
  'java.util.concurrent': 'TimeUnit ConcurrentHashMap ExecutionException TimeoutException',
  'java.util.concurrent.atomic': 'AtomicInteger AtomicLong',
  'java.io': 'File Serializable IOException FileNotFoundException',
  'java.text': 'SimpleDateFormat DecimalFormat ParseException',
  'java.time': `Instant LocalDate LocalDateTime OffsetDateTime ZonedDateTime Duration Year YearMonth ZoneOffset ZoneId
    DateTimeException`,
  'java.time.format': 'DateTimeFormatter DateTimeParseException',
  'groovy.lang': `Closure GString Range IntRange GroovyRuntimeException MissingMethodException
    MissingPropertyException`,
  'groovy.json': 'JsonSlurper JsonOutput JsonBuilder JsonException',
  'org.codehaus.groovy.runtime.typehandling': 'GroovyCastException',
  [`${TINKERPOP}.structure`]: 'Graph Element Vertex Edge Property VertexProperty T Direction Column',
  [`${TINKERPOP}.process.traversal`]:
    'Traversal TraversalSource Traverser Path P TextP Order Scope Pop Operator',
  [`${TINKERPOP}.process.traversal.dsl.graph`]: 'GraphTraversal DefaultGraphTraversal GraphTraversalSource',
  [`${TINKERPOP}.structure.util`]: 'TransactionException',
  [`${TINKERPOP}.process.traversal.util`]: 'TraversalInterruptedException',
  [`${TINKERPOP}.process.traversal.strategy.verification`]: 'VerificationException',
  [`${TINKERPOP}.process.traversal.step.sideEffect.FailStep`]: 'FailException',
  [`${TINKERPOP}.process.traversal.step.util`]: 'Tree BulkSet',
  [`${TINKERPOP}.process.computer`]: 'Computer GraphComputer ComputerResult Memory',
  [`${TINKERPOP}.spark.process.computer`]: 'SparkGraphComputer',
  [`${TINKERPOP}.tinkergraph.process.computer`]: 'TinkerGraphComputer',
  [`${TINKERPOP}.tinkergraph.structure`]: `TinkerGraph TinkerTransactionGraph TinkerFactory TinkerVertex TinkerEdge
    TinkerVertexProperty TinkerProperty`,
};

const PACKAGE_OF = new Map(
  Object.entries(PACKAGES).flatMap(([name, classes]) => classes.split(/\s+/).map((simple) => [simple, name])),
);

export const KNOWN_CLASSES = [...PACKAGE_OF.keys()];

export function qualifiedName(simpleName: string): string {
  const name =
    PACKAGE_OF.get(simpleName) ?? (/(?:Exception|Error|Throwable)$/.test(simpleName) ? 'java.lang' : '');
  return name ? `${name}.${simpleName}` : simpleName;
}
