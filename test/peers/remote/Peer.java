import java.net.InetAddress;
import java.net.ServerSocket;
import org.apache.tinkerpop.gremlin.server.GremlinServer;
import org.apache.tinkerpop.gremlin.server.Settings;

/** Runs Gremlin Server from a settings file on a free loopback port, until its standard input closes. */
public class Peer {
    public static void main(String[] args) throws Exception {
        Settings settings = Settings.read(args[0]);
        InetAddress loopback = InetAddress.getLoopbackAddress();
        settings.host = loopback.getHostAddress();
        try (ServerSocket vacant = new ServerSocket(0, 1, loopback)) {
            settings.port = vacant.getLocalPort();
        }

        var graphs = new GremlinServer(settings).start().exceptionally(Peer::giveUp).join().getGraphManager();
        if (graphs.getTraversalSource("g") == null) giveUp(new Error("the script of graphs failed"));
        System.out.println("listening on " + settings.port);

        System.in.readAllBytes();
        Runtime.getRuntime().halt(0);
    }

    /** The server's threads would keep a failed start alive. */
    private static <T> T giveUp(Throwable failure) {
        failure.printStackTrace();
        Runtime.getRuntime().halt(1);
        return null;
    }
}
