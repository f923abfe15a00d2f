/** Queries on the modern graph, each with the lines that it prints. Their order counts only under ORDER BY. */
export const ANSWERS: [query: string, ...lines: string[]][] = [
  ['SELECT * { } LIMIT 2', 'v[1]', 'v[2]'],
  ['SELECT * { ?it v:label "software" }', 'v[3]', 'v[5]'],
  ['SELECT ?id ?kind { ?it v:name "lop"; v:id ?id; v:label ?kind }', '[id:3,kind:software]'],
  ['SELECT ?n { ?it v:id 4; v:name ?n }', 'josh'],
  ['SELECT * { ?a e:knows ?b . ?b v:age 32 }', '[a:v[1],b:v[4]]'],
  ['SELECT ?n { [] v:name "josh"; e:created/v:name ?n }', 'lop', 'ripple'],
  ['SELECT ?n { ?s v:name "ripple"; ^e:created [ v:name ?n ] }', 'josh'],
  ['SELECT * { ?a e:knows ?b . ?a e:created ?s . ?b e:created ?s }', '[a:v[1],b:v[4],s:v[3]]'],
  ['SELECT * { ?a e:knows ?a }'],
  ['SELECT * { ?a v:age 27 . ?b v:lang "java" }', '[a:v[2],b:v[3]]', '[a:v[2],b:v[5]]'],
  ['SELECT ?a { ?a v:lang ?l . ?b v:lang ?l FILTER (?a != ?b) }', 'v[3]', 'v[5]'],
  [
    'SELECT ?p ?o { ?s v:id 6; ?p ?o }',
    '[p:v:id,o:6]',
    '[p:v:label,o:person]',
    '[p:v:name,o:peter]',
    '[p:v:age,o:35]',
    '[p:e:created,o:v[3]]',
  ],
  ['SELECT ?key { ?p v:value "lop"; v:key ?key . ?s p:name ?p }', 'name'],

  ['SELECT ?age { FILTER (?age > 27 && ?age <= 32) ?p v:age ?age }', '29', '32'],
  ['SELECT ?age { ?p v:age ?age FILTER (30.5 > ?age || ?age = 35) }', '27', '29', '35'],
  ['SELECT ?age { ?p v:age ?age FILTER (?age NOT IN (27, 29) && ?age IN (29, 32)) }', '32'],
  ['SELECT ?age { ?p v:age ?age FILTER (?age -2 = 2 * 15) }', '32'],
  ['SELECT ?age { ?p v:age ?age FILTER (?age / 0 > 0) }'],
  ['SELECT ?n { ?p v:name ?n FILTER (REGEX(?n, "^M", "i") || STRENDS(?n, "sh")) }', 'marko', 'josh'],
  ['SELECT ?age { ?p v:age ?age FILTER (!CONTAINS(?age, "2")) }'],
  ['SELECT ?p { ?p v:age [] FILTER NOT EXISTS { ?p e:created ?s } }', 'v[2]'],
  ['SELECT ?p { ?p v:age ?a FILTER EXISTS { ?p e:knows/v:age ?b FILTER (?b > ?a) } }', 'v[1]'],
  ['SELECT ?p { ?p v:age ?a MINUS { ?p e:created ?s } }', 'v[2]'],
  ['SELECT ?p { ?p v:age 27 MINUS { ?q e:created ?s } }', 'v[2]'],

  // An unbound variable is an error, which only a deciding operand of && or || overcomes.
  ['SELECT ?p { ?p v:name ?n OPTIONAL { ?p v:age ?a } FILTER (!(?a > 28)) }', 'v[2]'],
  ['SELECT ?p { ?p v:name ?n OPTIONAL { ?p v:age ?a } FILTER (?a > 33 || ?n = "lop") }', 'v[3]', 'v[6]'],
  ['SELECT ?p { ?p v:name ?n OPTIONAL { ?p v:age ?a } FILTER (!(?a > 0 && ?n != "lop")) }', 'v[3]'],
  ['SELECT ?p { ?p v:name ?n OPTIONAL { ?p v:age ?a } FILTER (!BOUND(?a)) }', 'v[3]', 'v[5]'],

  [
    'SELECT ?n ?a { ?p v:name ?n OPTIONAL { ?p v:age ?a FILTER (?a > 32) } } ORDER BY DESC(?a) ?n LIMIT 2',
    '[n:peter,a:35]',
    '[n:josh]',
  ],
  ['SELECT ?a { ?p v:name "lop" OPTIONAL { ?p v:age ?a } }', 'null'],
  ['SELECT * { ?p v:id 2 OPTIONAL { ?p e:knows ?q } ?q v:age 35 }', '[p:v[2],q:v[6]]'],
  [
    'SELECT * { { ?p v:age 27 } UNION { ?p e:created ?s . ?s v:name "ripple" } }',
    '[p:v[2]]',
    '[p:v[4],s:v[5]]',
  ],
  [
    'SELECT ?n { ?p v:id 4 { ?p e:created ?x } UNION { ?x e:knows ?p } ?x v:name ?n }',
    'ripple',
    'lop',
    'marko',
  ],
  ['SELECT ?p { VALUES ?n { "lop" "nobody" } ?p v:name ?n }', 'v[3]'],
  ['SELECT ?p { ?p v:name ?n } VALUES (?n) { ("lop") }', 'v[3]'],
  [
    'SELECT ?x (IF(?a < 30, "young", "old") AS ?y) { ?p v:name ?n; v:age 27, ?a BIND (CONCAT(UCASE(?n), ":", STR(?a)) AS ?x) }',
    '[x:VADAS:27,y:young]',
  ],

  ['SELECT DISTINCT ?n { ?p e:created/v:name ?n } ORDER BY ?n', 'lop', 'ripple'],
  ['SELECT ?n { ?p v:name ?n; v:age ?a } ORDER BY DESC(?a) OFFSET 1 LIMIT 2', 'josh', 'marko'],
  ['SELECT ?a { ?p v:age ?a } ORDER BY ?a OFFSET 3', '35'],
  ['SELECT ?a { ?p v:age ?a } LIMIT 0'],

  ['SELECT (COUNT(*) AS ?all) (COUNT(DISTINCT ?s) AS ?some) { ?p e:created ?s }', '[all:4,some:2]'],
  [
    'SELECT (SUM(?a) AS ?s) (AVG(?a) AS ?m) (MIN(?a) AS ?lo) (MAX(?a) AS ?hi) { ?p v:age ?a }',
    '[s:123,m:30.75,lo:27,hi:35]',
  ],
  ['SELECT (COUNT(?a) AS ?n) (SUM(?a) AS ?s) (MAX(?a) AS ?hi) { ?p v:height ?a }', '[n:0,s:0]'],
  ['SELECT (SUM(?a) AS ?s) { ?p e:created []; v:age ?a }', '128'],
  [
    'SELECT ?l (COUNT(?a) AS ?n) { ?p v:label ?l OPTIONAL { ?p v:age ?a } } GROUP BY ?l ORDER BY ?n',
    '[l:software,n:0]',
    '[l:person,n:4]',
  ],
  [
    'SELECT ?p (GROUP_CONCAT(?l; SEPARATOR="+") AS ?all) { ?p e:created/v:lang ?l } GROUP BY ?p HAVING (COUNT(*) > 1)',
    '[p:v[4],all:java+java]',
  ],
  [
    'SELECT ?old (COUNT(*) AS ?n) { ?p v:age ?a } GROUP BY (?a > 28 AS ?old)',
    '[old:true,n:3]',
    '[old:false,n:1]',
  ],
  ['SELECT ?l { ?p v:lang ?l } GROUP BY ?l', '[java:[java,java]]'],
  ['SELECT (COUNT(?s) AS ?n) { ?p e:created ?s; v:age ?a } GROUP BY ?a ORDER BY DESC(?n) LIMIT 1', '[32:2]'],

  ['ASK { ?p v:age 27 }', 'true'],
  ['ASK { ?p v:age 28 }', 'false'],
];

/** The printed lines in a form that can be compared. */
export const comparable = (query: string, lines: string[]) =>
  query.includes('ORDER BY') ? lines : lines.toSorted();
