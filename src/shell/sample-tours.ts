/** What each sample is, and a few queries to try on it. */
export interface Tour {
  readonly about: string;
  readonly queries: readonly string[];
}

export const TOURS: Readonly<Record<string, Tour>> = {
  modern: {
    about: 'four people and the software they wrote',
    queries: [
      "g.V().has('name','marko').out('knows').values('name')",
      "g.V().hasLabel('person').order().by('age').elementMap()",
      "g.V().outE('created').inV().path().by('name').by('weight')",
    ],
  },
  classic: {
    about: 'the same people, without vertex labels',
    queries: ["g.V().has('age',gt(30)).values('name')", "g.E().has('weight',gte(0.5)).elementMap()"],
  },
  crew: {
    about: 'people with multi- and meta-properties',
    queries: [
      "g.V().has('name','marko').properties('location').elementMap()",
      "g.V().hasLabel('software').group().by('name').by(inE('uses').count())",
    ],
  },
  'kitchen-sink': {
    about: 'odd cases, such as an edge that loops',
    queries: ["g.V().hasLabel('loops').outE('self').inV().path()", 'g.V().groupCount().by(label)'],
  },
  'grateful-dead': {
    about: 'songs, their singers, and which followed which',
    queries: [
      "g.V().has('name','DARK STAR').out('writtenBy').values('name')",
      "g.V().order().by('performances',desc).limit(5).values('name')",
      "g.V().out('sungBy').groupCount().by('name').unfold().limit(5)",
    ],
  },
  'air-routes': {
    about: "the world's airports and the routes between them",
    queries: [
      "g.V().has('code','AUS').out('route').values('city').limit(5)",
      "g.V().has('code','SAF').out().out().has('code','LHR').path().by('code')",
      "g.V().order().by('runways',desc).limit(5).valueMap('code','runways')",
    ],
  },
};
