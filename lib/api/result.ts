/** What the functions that colour a drawing have in common. */
import type { Look } from "../paint/edges.ts";
import type { Report } from "../model/report.ts";

/** An edge and what it was given. Whatever is absent stayed as it was. */
export interface ColoredEdge {
  source: string;
  target: string;
  /** `#rrggbb`. */
  color?: string;
  style?: "solid" | "dashed" | "dotted";
  /** In points. */
  width?: number;
}

/** A result, and the other forms that the command line can write it in. */
export interface DrawingJob<Result> {
  result: Result;
  report: Report;
  dot(): string;
  json(): unknown;
  svg(): string | Promise<string>;
  page(title: string): Promise<string>;
}

export function coloredEdges(
  names: readonly string[],
  { tails, heads }: { tails: Int32Array; heads: Int32Array },
  looks: readonly (Look | undefined)[],
): ColoredEdge[] {
  return looks.map((look, e) => ({ source: names[tails[e]], target: names[heads[e]], ...look }));
}

/** What each edge is called in the viewer page. */
export function edgeLabels(
  names: readonly string[],
  { tails, heads, directed }: { tails: Int32Array; heads: Int32Array; directed: boolean },
): string[] {
  return Array.from(
    tails,
    (t, edge) => `${names[t]} ${directed ? "→" : "–"} ${names[heads[edge]]}`,
  );
}
