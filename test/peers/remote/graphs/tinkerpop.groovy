// The globals of Gremlin Server 3.8.1.
import org.apache.commons.configuration2.BaseConfiguration
import org.apache.tinkerpop.gremlin.tinkergraph.services.*
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerTransactionGraph

def withServices(graph) {
    [new TinkerTextSearchFactory(graph), new TinkerDegreeCentralityFactory(graph)].each(graph.serviceRegistry.&registerService)
    graph
}

def suiteGraph(boolean allowsNull) {
    def settings = new BaseConfiguration()
    ['vertex', 'edge'].each { settings.setProperty("gremlin.tinkergraph.${it}IdManager", 'INTEGER') }
    settings.setProperty('gremlin.tinkergraph.vertexPropertyIdManager', 'LONG')
    settings.setProperty('gremlin.tinkergraph.allowNullPropertyValues', allowsNull)
    withServices(TinkerGraph.open(settings))
}

def modern = withServices(TinkerFactory.createModern())
def transactional = TinkerTransactionGraph.open()

[
    g: modern.traversal(),
    modern: modern.traversal(),
    classic: TinkerFactory.createClassic().traversal(),
    crew: TinkerFactory.createTheCrew().traversal(),
    sink: TinkerFactory.createKitchenSink().traversal(),
    grateful: TinkerFactory.createGratefulDead().traversal(),
    empty: suiteGraph(false).traversal(),
    nullable: suiteGraph(true).traversal(),
    scratch: TinkerGraph.open().traversal(),
    transactionalGraph: transactional,
    transactional: transactional.traversal(),
]
