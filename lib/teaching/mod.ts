/** What the notebooks need beside the public API: worked examples, and the parts of the search. */
export { embedOneNode, publishedBound, valueAt, weightedBound } from "../search/embed_one_node.ts";
export { seededRandom } from "../random.ts";
export { distance } from "../spaces/space.ts";
export { AWKWARD_WEIGHTS, neighborsAt, SIX_POINTS, SQUARE } from "./example.ts";
export { explainStep } from "./explain.ts";
export { localMaxima } from "./local_maxima.ts";
export { gridSearch, hillClimb } from "./rivals.ts";
export { levelEnds, queueAt, traceSearch } from "./trace.ts";
