import type { ConflictGraph } from "../model/conflict_graph.ts";
import type { Drawing } from "../model/drawing.ts";
import { areFew, tryAllPairs } from "./all_pairs.ts";
import { type Options, searchIndex } from "./indexed.ts";
import { segmentsOf } from "./segments.ts";

/** The paper's dual collision graph: a node for each edge, joined to those that it collides with. */
export function findCollisions(drawing: Drawing, options: Options = {}): ConflictGraph {
  options.onProgress?.({ stage: "collisions", fraction: 0 });
  const segments = segmentsOf(drawing);
  return (areFew(segments) ? tryAllPairs : searchIndex)(drawing, segments, options);
}
