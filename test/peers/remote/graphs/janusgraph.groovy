// The globals of JanusGraph: its Graph of the Gods, and an empty graph to push into.
def open = { org.janusgraph.core.JanusGraphFactory.open('inmemory') }

def gods = open()
org.janusgraph.example.GraphOfTheGodsFactory.loadWithoutMixedIndex(gods, true)
def blank = open()

[graph: gods, g: gods.traversal(), scratchGraph: blank, scratch: blank.traversal()]
