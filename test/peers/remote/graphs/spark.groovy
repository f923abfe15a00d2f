// The globals of Gremlin Server on Spark: the Grateful Dead graph, read from a file by Hadoop.
def file = new File('dead.kryo').absolutePath
TinkerFactory.createGratefulDead().traversal().io(file).write().iterate()

def gryo = 'org.apache.tinkerpop.gremlin.hadoop.structure.io.gryo'
def settings = [
    gremlin: [
        'graph': 'org.apache.tinkerpop.gremlin.hadoop.structure.HadoopGraph',
        'hadoop.inputLocation': file,
        'hadoop.outputLocation': file + '.out',
        'hadoop.graphReader': gryo + '.GryoInputFormat',
        'hadoop.graphWriter': gryo + '.GryoOutputFormat',
        'hadoop.jarsInDistributedCache': false,
        'spark.persistContext': true,
    ],
    spark: [
        'master': 'local[1]',
        'ui.enabled': false,
        'driver.host': '127.0.0.1',
        'driver.bindAddress': '127.0.0.1',
        'serializer': 'org.apache.spark.serializer.KryoSerializer',
        'kryo.registrator': 'org.apache.tinkerpop.gremlin.spark.structure.io.gryo.GryoRegistrator',
    ],
].collectEntries { prefix, group -> group.collectEntries { key, value -> [prefix + '.' + key, value] } }

[g: GraphFactory.open(settings).traversal().withComputer(org.apache.tinkerpop.gremlin.spark.process.computer.SparkGraphComputer)]
