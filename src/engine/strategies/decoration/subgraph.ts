import { Direction } from '../../../bytecode/tokens.ts';
import type { Plan, Step } from '../../plan/step.ts';
import { inPlaceOf, replaceSteps, rewriteEverywhere, withoutLabels } from '../../plan/walk.ts';
import { ConnectiveStep, TraversalFilterStep } from '../../steps/filter/logic.ts';
import { EdgeOtherVertexStep, EdgeVertexStep } from '../../steps/graph/edge-ends.ts';
import { GraphStep } from '../../steps/graph/graph-step.ts';
import { VertexStep } from '../../steps/graph/vertex-step.ts';
import { AddEdgeStep, AddVertexStep } from '../../steps/write/add-element.ts';
import { flagSetting, planSetting } from '../settings.ts';
import type { Strategy } from '../strategy.ts';
import { hidingProperties, VertexPropertyFilterStep } from './hidden-properties.ts';

const filterBy = (test: Plan | undefined): Step[] => (test ? [new TraversalFilterStep(test)] : []);

function farEnd({ direction }: VertexStep): Step {
  if (direction === Direction.BOTH) return new EdgeOtherVertexStep();
  return new EdgeVertexStep(direction === Direction.OUT ? Direction.IN : Direction.OUT);
}

/**
 * Shows only the vertices, edges and vertex properties that pass the given traversals, by a filter after each
 * step that reaches one: `out()` becomes `outE().filter(edges).inV().filter(vertices)`. The filters themselves
 * see the whole graph.
 */
export const subgraph: Strategy = {
  name: 'SubgraphStrategy',
  category: 'decoration',

  apply(root, _, settings) {
    const vertexFilter = filterBy(planSetting(settings, 'vertices'));
    const edgeFilter = filterBy(planSetting(settings, 'edges'));
    const propertyTest = planSetting(settings, 'vertexProperties');
    const checksEnds = flagSetting(settings, 'checkAdjacentVertices', true) && vertexFilter.length > 0;

    const endsFilter = (...ends: Step[]) =>
      checksEnds
        ? filterBy([
            new ConnectiveStep(
              'and',
              ends.map((end) => [end, ...vertexFilter]),
            ),
          ])
        : [];

    const filtersAfter = (step: Step): Step[] => {
      if (step instanceof VertexStep)
        return step.gives === 'vertex' ? vertexFilter : [...edgeFilter, ...endsFilter(farEnd(step))];
      if (step instanceof GraphStep && step.kind === 'edge') {
        return [
          ...edgeFilter,
          ...endsFilter(new EdgeVertexStep(Direction.IN), new EdgeVertexStep(Direction.OUT)),
        ];
      }
      if (step instanceof AddEdgeStep) return edgeFilter;
      return [GraphStep, EdgeVertexStep, EdgeOtherVertexStep, AddVertexStep].some(
        (kind) => step instanceof kind,
      )
        ? vertexFilter
        : [];
    };

    const restrict = (step: Step): Plan | undefined => {
      if (step instanceof VertexStep && step.gives === 'vertex' && edgeFilter.length > 0) {
        return inPlaceOf(step, [
          new VertexStep(step.direction, step.edgeLabels, 'edge'),
          ...edgeFilter,
          farEnd(step),
          ...vertexFilter,
        ]);
      }

      const filters = filtersAfter(step);
      if (filters.length > 0) return inPlaceOf(step, [withoutLabels(step), ...filters]);
      return propertyTest && hidingProperties(step, [new VertexPropertyFilterStep(propertyTest)]);
    };

    return rewriteEverywhere(root, (plan) => replaceSteps(plan, restrict));
  },
};
