import java.io.*;
import java.math.*;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.*;
import java.util.*;
import java.util.stream.*;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.tinkerpop.gremlin.structure.*;
import org.apache.tinkerpop.gremlin.structure.io.*;
import org.apache.tinkerpop.gremlin.structure.io.graphml.*;
import org.apache.tinkerpop.gremlin.structure.io.graphson.*;
import org.apache.tinkerpop.gremlin.structure.io.gryo.*;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.*;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/**
 * TinkerPop's side of graph-files.test.ts. A file is named GRAPH.FORMAT.
 *
 *   write FILE...      writes each file
 *   describe FILE...   reads each file, and lists what it found in FILE.txt
 */
public class GraphFiles {
    public static void main(String[] args) throws Exception {
        for (int i = 1; i < args.length; i++) {
            if (args[0].equals("write")) write(Path.of(args[i]));
            else Files.writeString(Path.of(args[i] + ".txt"), describe(new File(args[i])));
        }
    }

    static void write(Path file) throws Exception {
        String[] parts = file.getFileName().toString().split("\\.");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            writer(parts[1]).writeGraph(out, graphNamed(parts[0]));
        }
    }

    static Graph graphNamed(String name) throws Exception {
        switch (name) {
            case "modern": return TinkerFactory.createModern();
            case "classic": return TinkerFactory.createClassic();
            case "crew": return TinkerFactory.createTheCrew();
            case "kitchen-sink": return TinkerFactory.createKitchenSink();
            case "grateful-dead": return TinkerFactory.createGratefulDead();
            case "air-routes": return TinkerFactory.createAirRoutes();
            default: return everyType(name.equals("every-type"));
        }
    }

    static Graph everyType(boolean isComplete) throws Exception {
        Object[] values = {
            "", "a", "\u00e9\u20ac\ud83d\ude00 \"<&>\"\n", "long ".repeat(40), true, 'c', (byte) -2, (short) -300,
            Integer.MIN_VALUE, Long.MIN_VALUE, Long.MAX_VALUE, 0.1f, 2.0, -0.0, 1e21, Double.NaN, Double.NEGATIVE_INFINITY,
            new BigInteger("-123456789012345678901234567890"), BigInteger.valueOf(128), new BigDecimal("-1.50"),
            new Date(-1000), new java.sql.Timestamp(1234567), new UUID(-1, 2), ByteBuffer.wrap(new byte[] {1, -2}),
            InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), Duration.ofSeconds(-3725, 7), Instant.ofEpochSecond(60),
            LocalDate.of(1969, 7, 20), LocalDateTime.of(2020, 1, 2, 3, 4, 5, 6), LocalTime.of(3, 4), MonthDay.of(2, 29),
            OffsetDateTime.parse("2020-01-02T03:04:05.006+01:00"), OffsetTime.parse("03:04:05-05:30"), Period.of(1, 0, -3),
            Year.of(2020), YearMonth.of(2020, 1), ZonedDateTime.parse("2020-07-02T03:04:05+02:00[Europe/Paris]"),
            ZoneOffset.UTC, new ArrayList<>(List.of(1, 2L, "x")), new LinkedHashMap<>(Map.of("k", 1.5f)),
        };

        Graph graph = TinkerGraph.open();
        Vertex from = graph.addVertex(T.id, new UUID(1, 2));
        Edge edge = from.addEdge("to", graph.addVertex(T.id, "text"), T.id, "edge");
        for (int i = 0; i < values.length; i++) {
            if (!isComplete && values[i].getClass().getName().matches("java.(time|nio).*")) continue;
            from.property("v" + i, values[i]).property("meta", values[i]);
            edge.property("e" + i, values[i]);
        }
        return graph;
    }

    /** The GraphSON formats are graphson1, graphson2-untyped, graphson3-wrapped and so on. */
    static GraphSONMapper mapper(String format) {
        char version = format.charAt("graphson".length());
        GraphSONMapper.Builder builder = GraphSONMapper.build()
            .version(GraphSONVersion.valueOf("V" + version + "_0"))
            .typeInfo(format.endsWith("untyped") ? TypeInfo.NO_TYPES : TypeInfo.PARTIAL_TYPES);

        if (version == '2') builder.addCustomModule(GraphSONXModuleV2.build());
        if (version == '3') builder.addCustomModule(GraphSONXModuleV3.build());
        return builder.create();
    }

    static GraphWriter writer(String format) {
        if (format.equals("graphml")) return GraphMLWriter.build().create();
        if (format.equals("gryo")) return GryoWriter.build().create();
        return GraphSONWriter.build().mapper(mapper(format)).wrapAdjacencyList(format.endsWith("wrapped")).create();
    }

    static GraphReader reader(String format) {
        if (format.equals("graphml")) return GraphMLReader.build().create();
        if (format.equals("gryo")) return GryoReader.build().create();
        return GraphSONReader.build().mapper(mapper(format)).unwrapAdjacencyList(format.endsWith("wrapped")).create();
    }

    static String describe(File file) {
        BaseConfiguration settings = new BaseConfiguration();
        settings.setProperty(TinkerGraph.GREMLIN_TINKERGRAPH_DEFAULT_VERTEX_PROPERTY_CARDINALITY, "list");
        Graph graph = TinkerGraph.open(settings);
        String format = file.getName().split("\\.")[1];

        try (InputStream in = new BufferedInputStream(new FileInputStream(file))) {
            reader(format).readGraph(in, graph);
        } catch (Exception error) {
            return "TinkerPop could not read it: " + error;
        }

        // GraphML has no ids for properties.
        boolean showsIds = !format.equals("graphml");
        List<String> facts = new ArrayList<>();
        graph.vertices().forEachRemaining(vertex -> list("v " + show(vertex.id()), vertex, showsIds, facts));
        graph.edges().forEachRemaining(edge -> {
            list("e " + show(edge.id()), edge, showsIds, facts);
            facts.add("e " + show(edge.id()) + " " + show(edge.outVertex().id()) + " -> " + show(edge.inVertex().id()));
        });
        return String.join("\n", facts);
    }

    static void list(String name, Element element, boolean showsIds, List<String> facts) {
        facts.add(name + " " + element.label());

        for (Property<?> property : IteratorUtils.list(element.properties())) {
            String fact = name + " " + property.key() + " = " + show(property.value());
            facts.add(fact);
            if (showsIds && property instanceof Element) {
                list(fact + " " + show(((Element) property).id()), (Element) property, true, facts);
            }
        }
    }

    static String show(Object value) {
        if (value instanceof List) return ((List<?>) value).stream().map(GraphFiles::show).collect(Collectors.joining(",", "[", "]"));
        if (value instanceof Map) return "Map" + show(new ArrayList<>(((Map<?, ?>) value).keySet())) + show(new ArrayList<>(((Map<?, ?>) value).values()));
        if (value instanceof ByteBuffer) return "ByteBuffer:" + Base64.getEncoder().encodeToString(((ByteBuffer) value).array());
        if (value instanceof InetAddress) return "InetAddress:" + ((InetAddress) value).getHostAddress();

        Object shown = value instanceof Date ? (Object) ((Date) value).getTime() : value;
        return value.getClass().getSimpleName() + ":" + shown.toString().replace("\n", "\\n");
    }
}
