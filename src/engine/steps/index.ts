import { capSteps } from './effect/cap.ts';
import { profileSteps } from './effect/profile.ts';
import { hasSteps } from './filter/has.ts';
import { logicSteps } from './filter/logic.ts';
import { edgeEndSteps } from './graph/edge-ends.ts';
import { graphSteps } from './graph/graph-step.ts';
import { propertySteps } from './graph/properties.ts';
import { vertexSteps } from './graph/vertex-step.ts';
import { addPropertySteps } from './write/property.ts';

const TABLES = [
  graphSteps,
  vertexSteps,
  edgeEndSteps,
  propertySteps,
  hasSteps,
  logicSteps,
  capSteps,
  profileSteps,
  addPropertySteps,
];

export const STEP_BUILDERS = new Map(TABLES.flatMap((table) => Object.entries(table)));
