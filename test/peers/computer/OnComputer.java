import static org.apache.tinkerpop.gremlin.process.traversal.AnonymousTraversalSource.traversal;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinAntlrToJava;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinQueryParser;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;

/** Runs traversals on TinkerGraphComputer. Arguments: OUTPUT QUERIES RUNS GRAPH...; see both-sides.ts for the output. */
public class OnComputer {
  public static void main(String[] args) throws Exception {
    var queries = Files.readAllLines(Path.of(args[1]));
    int runs = Integer.parseInt(args[2]);

    try (var out = new PrintWriter(args[0], "UTF-8")) {
      for (var file : List.of(args).subList(3, args.length)) {
        var g = traversal().with(TinkerGraph.open());
        g.io(file).read().iterate();
        var visitor = new GremlinAntlrToJava(g.withComputer());

        for (var query : queries) {
          List<?> results = List.of();
          long fastest = Long.MAX_VALUE;

          for (int run = 0; run < runs; run++) {
            var traversal = (Traversal<?, ?>) GremlinQueryParser.parse(query, visitor);
            long start = System.nanoTime();
            results = traversal.toList();
            fastest = Math.min(fastest, System.nanoTime() - start);
          }
          out.println("# " + fastest);
          results.forEach(out::println);
        }
      }
    }
  }
}
