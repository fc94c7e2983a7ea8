/** What the functions that colour a drawing have in common. */
import type { Looks } from "../model/looks.ts";

/** An edge and what it was given. Whatever is absent stayed as it was. */
export interface ColoredEdge {
  source: string;
  target: string;
  /** `#rrggbb`. */
  color?: string;
  /** With `readable`, for an edge that was translucent: from 0 to 1. */
  opacity?: number;
  style?: "solid" | "dashed" | "dotted";
  /** In points. */
  width?: number;
}

export function coloredEdges(
  names: readonly string[],
  { tails, heads }: { tails: Int32Array; heads: Int32Array },
  looks: Looks,
): ColoredEdge[] {
  return looks.map((look, e) => ({ source: names[tails[e]], target: names[heads[e]], ...look }));
}
