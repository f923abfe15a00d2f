import io.cucumber.core.backend.ObjectFactory;
import io.cucumber.core.cli.Main;
import java.nio.file.Path;
import org.apache.tinkerpop.gremlin.LoadGraphWith.GraphData;
import org.apache.tinkerpop.gremlin.driver.Client;
import org.apache.tinkerpop.gremlin.driver.Cluster;
import org.apache.tinkerpop.gremlin.driver.remote.DriverRemoteConnection;
import org.apache.tinkerpop.gremlin.features.StepDefinition;
import org.apache.tinkerpop.gremlin.features.World;
import org.apache.tinkerpop.gremlin.process.traversal.AnonymousTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;

/** Runs TinkerPop's scenarios, with TinkerPop's steps and driver. Arguments: a port, the tags, and a file for the report. */
public class DriverSuite implements ObjectFactory, World {
    private static Client client;
    private StepDefinition steps;

    public static void main(String[] args) {
        client = Cluster.build("127.0.0.1").port(Integer.parseInt(args[0])).create().connect();

        Main.run(
                "--object-factory", "DriverSuite",
                "--glue", "org.apache.tinkerpop.gremlin.features",
                "--tags", args[1],
                "--plugin", "json:" + args[2],
                "classpath:/org/apache/tinkerpop/gremlin/test/features");
        Runtime.getRuntime().halt(0);
    }

    @Override
    public GraphTraversalSource getGraphTraversalSource(GraphData data) {
        if (data == null) client.submit("empty.getGraph().clear()").all().join();

        String alias = data == null ? "empty" : data.name().toLowerCase();
        return AnonymousTraversalSource.traversal().with(DriverRemoteConnection.using(client, alias));
    }

    @Override
    public String changePathToDataFile(String path) {
        return Path.of(path).getFileName().toString();
    }

    @Override
    public void start() {
        steps = new StepDefinition(this);
    }

    @Override
    public void stop() {}

    @Override
    public boolean addClass(Class<?> glue) {
        return true;
    }

    @Override
    public <T> T getInstance(Class<T> glue) {
        return glue.cast(steps);
    }
}
