import type { Forms, PlacedEdges, PlacedRegions } from "../formats/document.ts";
import type { ConflictGraph } from "../model/conflict_graph.ts";
import type { Report } from "../model/report.ts";
import type { Run } from "../model/run.ts";
import type { Extras } from "../paint/extras.ts";

/** The middle of a run. `goals/` has it for drawings, and `regions.ts` for maps. */
export interface Stages {
  /** Finds the pairs that must look different. It may return a promise of them. */
  find(placed: PlacedEdges | PlacedRegions, run: Run): unknown;
  /** Chooses the looks, and hands them to the document. */
  paint(placed: PlacedEdges | PlacedRegions, found: unknown, run: Run, extras?: Extras): Colored;
}

/** A document that has been painted. */
export interface Colored<Own extends Forms = Forms> {
  kind: "edge" | "region";
  forms: Own;
  report: Report;
  /** The pairs that the viewer page shows. */
  conflicts(): ConflictGraph;
}
