// Does in gremsh what OnComputer.java does in TinkerPop. both-sides.ts puts the list `queries` before it.
def (output, runs) = [new File(args[0]), args[1] as int]
def lines = []

for (file in args.drop(2)) {
  def plain = traversal().with(TinkerGraph.open())
  plain.io(file).read().iterate()

  for (query in queries) {
    def results = []
    def fastest = Long.MAX_VALUE

    runs.times {
      def start = System.nanoTime()
      results = query(plain.withComputer()).toList()
      fastest = Math.min(fastest, System.nanoTime() - start)
    }
    lines << "# $fastest"
    lines.addAll(results.collect { it instanceof Map ? "{${it.entrySet().join(', ')}}" : it.toString() })
  }
}
output.text = lines.join('\n')
