import { choiceSteps } from './branch/choices.ts';
import { localSteps } from './branch/local.ts';
import { matchSteps } from './branch/match.ts';
import { repeatSteps } from './branch/repeat.ts';
import { computerSteps } from './computer/builders.ts';
import { aggregateSteps } from './effect/aggregate.ts';
import { capSteps } from './effect/cap.ts';
import { failSteps } from './effect/fail.ts';
import { profileSteps } from './effect/profile.ts';
import { sideEffectSteps } from './effect/side-effect.ts';
import { subgraphSteps } from './effect/subgraph.ts';
import { dedupSteps } from './filter/dedup.ts';
import { hasSteps } from './filter/has.ts';
import { logicSteps } from './filter/logic.ts';
import { memberSteps } from './filter/members.ts';
import { randomSteps } from './filter/random.ts';
import { rangeSteps } from './filter/range.ts';
import { timeLimitSteps } from './filter/time-limit.ts';
import { whereSteps } from './filter/where.ts';
import { callSteps } from './graph/call.ts';
import { edgeEndSteps } from './graph/edge-ends.ts';
import { elementMapSteps } from './graph/element-maps.ts';
import { graphSteps } from './graph/graph-step.ts';
import { ioSteps } from './graph/io.ts';
import { propertySteps } from './graph/properties.ts';
import { vertexSteps } from './graph/vertex-step.ts';
import { basicSteps } from './map/basic.ts';
import { conversionSteps } from './map/conversions.ts';
import { dateSteps } from './map/dates.ts';
import { formatSteps } from './map/format.ts';
import { listSteps } from './map/lists.ts';
import { mappingSteps } from './map/mappings.ts';
import { mathSteps } from './map/math.ts';
import { pathSteps } from './map/path.ts';
import { sackSteps } from './map/sack.ts';
import { selectSteps } from './map/select.ts';
import { stringSteps } from './map/strings.ts';
import { barrierSteps } from './reduce/barrier.ts';
import { foldSteps } from './reduce/fold.ts';
import { groupSteps } from './reduce/group.ts';
import { orderSteps } from './reduce/order.ts';
import { totalSteps } from './reduce/totals.ts';
import { treeSteps } from './reduce/tree.ts';
import { addElementSteps } from './write/add-element.ts';
import { dropSteps } from './write/drop.ts';
import { mergeSteps } from './write/merge.ts';
import { addPropertySteps } from './write/property.ts';

const TABLES = [
  choiceSteps,
  localSteps,
  matchSteps,
  repeatSteps,
  aggregateSteps,
  capSteps,
  failSteps,
  profileSteps,
  sideEffectSteps,
  subgraphSteps,
  dedupSteps,
  hasSteps,
  logicSteps,
  memberSteps,
  randomSteps,
  rangeSteps,
  timeLimitSteps,
  whereSteps,
  callSteps,
  computerSteps,
  edgeEndSteps,
  elementMapSteps,
  graphSteps,
  ioSteps,
  propertySteps,
  vertexSteps,
  basicSteps,
  conversionSteps,
  dateSteps,
  formatSteps,
  listSteps,
  mappingSteps,
  mathSteps,
  pathSteps,
  sackSteps,
  selectSteps,
  stringSteps,
  barrierSteps,
  foldSteps,
  groupSteps,
  orderSteps,
  totalSteps,
  treeSteps,
  addElementSteps,
  dropSteps,
  mergeSteps,
  addPropertySteps,
];

/** The builder of each step, by the name that users type. */
export const STEP_BUILDERS = new Map(TABLES.flatMap((table) => Object.entries(table)));
