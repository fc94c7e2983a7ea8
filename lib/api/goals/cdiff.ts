/** Finding and painting for the paper's goal: the largest least difference between colliding edges. */
import { findCollisions } from "../../collisions/find.ts";
import type { Forms, PlacedEdges } from "../../formats/document.ts";
import type { ConflictGraph } from "../../model/conflict_graph.ts";
import type { Run } from "../../model/run.ts";
import { paintEdges } from "../../paint/edges.ts";
import type { Extras } from "../../paint/extras.ts";
import { type ColoredEdges, paintFigures } from "./figures.ts";

/** The collisions of each figure. */
export function find({ figures }: PlacedEdges, { options, stopwatch }: Run): ConflictGraph[] {
  const found = figures.map(({ drawing }) => findCollisions(drawing, options));
  stopwatch.lap("collisions");
  return found;
}

export function paint<Own extends Forms>(
  placed: PlacedEdges<Own>,
  found: ConflictGraph[],
  run: Run,
  extras?: Extras,
): ColoredEdges<Own> {
  return paintFigures(
    placed,
    run,
    (figure, at, options) => paintEdges(figure, found[at], options, run.stopwatch, extras),
  );
}
