import { VendorValue } from '../../values/carried.ts';

export const RELATION_IDENTIFIER = 'janusgraph:RelationIdentifier';

/** The id of an edge in JanusGraph. */
export const relationIdentifier = (relationId: string) =>
  new VendorValue(RELATION_IDENTIFIER, JSON.stringify({ relationId }), relationId);
