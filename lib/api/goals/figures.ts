/** What both goals do alike: the figures of a file are painted one by one, and reported as one. */
import type { Forms, PlacedEdges } from "../../formats/document.ts";
import type { Figure, Looks } from "../../model/looks.ts";
import type { DrawingOptions } from "../../model/options/all.ts";
import type { Run } from "../../model/run.ts";
import type { PaintedEdges } from "../../paint/edges.ts";
import { mergeConflicts, mergeReports } from "../../paint/merge_reports.ts";
import type { Colored } from "../stages.ts";

export interface ColoredEdges<Own extends Forms> extends Colored<Own> {
  /** For each figure. */
  looks: Looks[];
}

export function paintFigures<Own extends Forms>(
  { figures, withLooks }: PlacedEdges<Own>,
  { options, stopwatch }: Run,
  paintOne: (figure: Figure, at: number, options: DrawingOptions) => PaintedEdges,
): ColoredEdges<Own> {
  const parts = figures.map((figure, at) =>
    paintOne(figure, at, { ...options, background: figure.background })
  );
  const looks = parts.map((part) => part.looks);
  const forms = withLooks(looks);
  const report = { ...mergeReports(parts), seconds: stopwatch.seconds() };
  return { kind: "edge", forms, looks, report, conflicts: () => mergeConflicts(parts) };
}
