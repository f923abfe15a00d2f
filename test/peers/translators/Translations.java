import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.Callable;
import javax.tools.*;
import org.apache.tinkerpop.gremlin.language.grammar.*;
import org.apache.tinkerpop.gremlin.language.translator.GremlinTranslator;
import org.apache.tinkerpop.gremlin.language.translator.Translator;
import org.apache.tinkerpop.gremlin.process.traversal.Bytecode;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.Translator.ScriptTranslator;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.translator.*;
import org.apache.tinkerpop.gremlin.structure.io.graphson.*;
import org.apache.tinkerpop.gremlin.structure.util.empty.EmptyGraph;
import org.apache.tinkerpop.shaded.jackson.core.json.JsonWriteFeature;
import org.apache.tinkerpop.shaded.jackson.databind.*;

/**
 * Reads cases.json in a folder, and writes answers.json. Each case has a query as written, and our translations of
 * it into gremlin-lang and Java. An answer has TinkerPop's translations, and the GraphSON of what ours mean to it.
 */
public class Translations {
  static final GraphTraversalSource g = EmptyGraph.instance().traversal();
  static final ObjectWriter GRAPHSON =
      GraphSONMapper.build().addDefaultXModule(true).create().createMapper().writer().with(JsonWriteFeature.ESCAPE_NON_ASCII);

  static final String IMPORTS = """
      import java.math.*; import java.time.*; import java.util.*;
      import org.apache.commons.configuration2.MapConfiguration;
      import org.apache.tinkerpop.gremlin.process.computer.traversal.step.map.*;
      import org.apache.tinkerpop.gremlin.process.computer.traversal.strategy.decoration.*;
      import org.apache.tinkerpop.gremlin.process.computer.traversal.strategy.finalization.*;
      import org.apache.tinkerpop.gremlin.process.computer.traversal.strategy.optimization.*;
      import org.apache.tinkerpop.gremlin.process.computer.traversal.strategy.verification.*;
      import org.apache.tinkerpop.gremlin.process.traversal.*;
      import org.apache.tinkerpop.gremlin.process.traversal.SackFunctions.Barrier;
      import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.*;
      import org.apache.tinkerpop.gremlin.process.traversal.step.util.WithOptions;
      import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.*;
      import org.apache.tinkerpop.gremlin.process.traversal.strategy.finalization.*;
      import org.apache.tinkerpop.gremlin.process.traversal.strategy.optimization.*;
      import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.*;
      import org.apache.tinkerpop.gremlin.structure.*;
      import org.apache.tinkerpop.gremlin.structure.VertexProperty.Cardinality;
      import org.apache.tinkerpop.gremlin.structure.util.reference.*;
      import org.apache.tinkerpop.gremlin.util.function.Lambda;
      """.replace('\n', ' ');

  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[0]);
    ObjectMapper json = new ObjectMapper();
    JsonNode cases = json.readTree(folder.resolve("cases.json").toFile());

    Map<Integer, String> faults = new HashMap<>();
    Class<?> compiled = compile(folder, cases.findValuesAsText("java"), faults);

    List<Map<String, String>> answers = new ArrayList<>();
    for (JsonNode each : cases) {
      int number = answers.size();
      String written = each.get("written").asText();
      String canonical = each.get("canonical").asText();

      Map<String, String> answer = new HashMap<>();
      for (Translator language : Translator.values())
        answer.put(language.name().toLowerCase(), attempt(() -> GremlinTranslator.translate(written, language)));
      classics().forEach((name, translator) ->
          answer.put(name, attempt(() -> translator.translate(parse(canonical)).getScript())));

      answer.put("writtenMeans", attempt(() -> GRAPHSON.writeValueAsString(parse(written))));
      answer.put("canonicalMeans", attempt(() -> GRAPHSON.writeValueAsString(parse(canonical))));
      answer.put("javaMeans", faults.containsKey(number) ? "error: " + faults.get(number) : attempt(() -> {
        Object traversal = compiled.getMethod("case" + number, GraphTraversalSource.class).invoke(null, g);
        return GRAPHSON.writeValueAsString(bytecodeOf(traversal));
      }));
      answers.add(answer);
    }
    json.writer().with(JsonWriteFeature.ESCAPE_NON_ASCII).writeValue(folder.resolve("answers.json").toFile(), answers);
  }

  /** New ones each time, because they remember the names that they have given out. */
  static Map<String, ScriptTranslator> classics() {
    return Map.of(
        "GroovyTranslator.of('g')", GroovyTranslator.of("g"),
        "GroovyTranslator.of('g', true)", GroovyTranslator.of("g", true),
        "GroovyTranslator.of('g', new AnonymizingTypeTranslator())", GroovyTranslator.of("g", new AnonymizingTypeTranslator()),
        "PythonTranslator.of('g')", PythonTranslator.of("g"),
        "JavascriptTranslator.of('g')", JavascriptTranslator.of("g"),
        "DotNetTranslator.of('g')", DotNetTranslator.of("g"),
        "GolangTranslator.of('g')", GolangTranslator.of("g"));
  }

  static Bytecode parse(String query) {
    return bytecodeOf(GremlinQueryParser.parse(query, new GremlinAntlrToJava(g)));
  }

  static Bytecode bytecodeOf(Object traversal) {
    return ((Traversal<?, ?>) traversal).asAdmin().getBytecode();
  }

  static String attempt(Callable<Object> work) {
    try {
      return work.call().toString();
    } catch (Exception failure) {
      return "error: " + (failure.getCause() == null ? failure : failure.getCause());
    }
  }

  /** One method a line. Those that javac refuses are noted in `faults`, and the rest compiled again. */
  static Class<?> compile(Path folder, List<String> expressions, Map<Integer, String> faults) throws Exception {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    Path file = folder.resolve("Cases.java");

    while (true) {
      StringBuilder source = new StringBuilder(IMPORTS + "public class Cases {\n");
      for (int i = 0; i < expressions.size(); i++) {
        String method = "public static Object case%d(GraphTraversalSource g) { return %s; }";
        source.append(faults.containsKey(i) ? "" : method.formatted(i, expressions.get(i))).append('\n');
      }
      Files.writeString(file, source + "}");

      DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
      List<String> options = List.of("-encoding", "UTF-8", "-Xmaxerrs", "9999", "-proc:none");
      Iterable<? extends JavaFileObject> files = javac.getStandardFileManager(null, null, null).getJavaFileObjects(file);
      if (javac.getTask(null, null, found, options, null, files).call())
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}).loadClass("Cases");

      int known = faults.size();
      for (Diagnostic<?> each : found.getDiagnostics()) {
        if (each.getKind() == Diagnostic.Kind.ERROR) faults.put((int) each.getLineNumber() - 2, each.getMessage(null));
      }
      if (faults.size() == known) throw new IllegalStateException(found.getDiagnostics().toString());
    }
  }
}
