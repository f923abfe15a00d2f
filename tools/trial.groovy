// The build runs these everyday statements once, so that the code they need is in the start-up cache.
g = TinkerFactory.createModern().traversal()
n = g.V().has('name', 'marko').out('knows').count().next()
for (i in 1..2) println "$n ${g.V(i).valueMap().toList().collect { it.size() + 1 }}"
g.V().as('a').outE().inV().order().by('name').limit(2).path().by(elementMap()).toList()
