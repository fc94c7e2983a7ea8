/** Finding and painting, for the edges of a file's drawings. */
import { findCollisions } from "../collisions/find.ts";
import type { Forms, PlacedEdges } from "../formats/document.ts";
import type { ConflictGraph } from "../model/conflict_graph.ts";
import type { Looks } from "../model/looks.ts";
import type { Run } from "../model/run.ts";
import { paintEdges } from "../paint/edges.ts";
import { mergeConflicts, mergeReports } from "../paint/merge_reports.ts";
import type { Colored } from "./stages.ts";

/** The collisions of each figure. */
export function find({ figures }: PlacedEdges, { options, stopwatch }: Run): ConflictGraph[] {
  const found = figures.map(({ drawing }) => findCollisions(drawing, options));
  stopwatch.lap("collisions");
  return found;
}

export function paint<Own extends Forms>(
  { figures, withLooks }: PlacedEdges<Own>,
  found: ConflictGraph[],
  { options, stopwatch }: Run,
): Colored<Own> & { looks: Looks[] } {
  const parts = figures.map((figure, at) =>
    paintEdges(figure, found[at], { ...options, background: figure.background }, stopwatch)
  );
  const looks = parts.map((part) => part.looks);
  const forms = withLooks(looks);
  const report = { ...mergeReports(parts), seconds: stopwatch.seconds() };
  return { kind: "edge", forms, looks, report, conflicts: () => mergeConflicts(parts) };
}
