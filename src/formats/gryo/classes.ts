/** The numbers by which Gryo knows Java's classes. Versions 1 and 3 agree on all of these. */
export const CLASS_IDS = {
  Integer: 0,
  String: 1,
  Float: 2,
  Boolean: 3,
  Byte: 4,
  Character: 5,
  Short: 6,
  Long: 7,
  Double: 8,
  ArrayList: 10,
  HashMap: 11,
  VertexTerminator: 13,
  UUID: 17,
  SingletonMap: 23,
  SingletonList: 24,
  'byte[]': 25,
  'char[]': 26,
  'short[]': 27,
  'int[]': 28,
  'long[]': 29,
  'float[]': 30,
  'double[]': 31,
  'String[]': 32,
  'Object[]': 33,
  BigInteger: 34,
  BigDecimal: 35,
  Date: 38,
  StringBuffer: 43,
  StringBuilder: 44,
  TreeMap: 45,
  LinkedHashMap: 47,
  TreeSet: 50,
  EmptyList: 51,
  EmptyMap: 52,
  EmptySet: 53,
  SingletonSet: 54,
  HashSet: 62,
  LinkedHashSet: 71,
  URI: 72,
  Duration: 93,
  Instant: 94,
  LocalDate: 95,
  LocalDateTime: 96,
  LocalTime: 97,
  MonthDay: 98,
  OffsetDateTime: 99,
  OffsetTime: 100,
  Period: 101,
  Year: 102,
  YearMonth: 103,
  ZonedDateTime: 104,
  ZoneOffset: 105,
  LinkedList: 116,
  ArraysAsList: 134,
  Timestamp: 161,
  InetAddress: 162,
  ByteBuffer: 163,
  ConcurrentHashMap: 170,
} as const;

export type GryoClass = keyof typeof CLASS_IDS;

/** A class is written as its number plus this, as 0 means null and 1 a class given by name. */
export const CLASS_OFFSET = 2;

/** Before any object but a boxed primitive: 0 for null, this, or from 2 on a reference to an earlier object. */
export const NEW_OBJECT = 1;

export const isPrimitive = (classId: number) => classId <= CLASS_IDS.Double && classId !== CLASS_IDS.String;

/** What comes before and after each vertex. */
export const HEADER = Buffer.from('gio'.padEnd(16, '\0'));
export const TERMINATOR = Buffer.from('0f0101093a158a11709b9996', 'hex');
export const STAR_VERSION = 0x80;
