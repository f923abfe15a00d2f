import gremsh = require('gremsh');

export const count: number = gremsh.TinkerFactory.createModern().traversal().V().count().next();

// A project that emits declarations must be able to name what it exports.
export const friends = gremsh.__.out('knows').as('friend').project('name').by(gremsh.__.unfold());
export const people = gremsh.mapVertices('person', { name: 'string' });
