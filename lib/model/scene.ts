/**
 * A drawing as a reader sees it: with node outlines, pen widths, arrowheads and labels. Lengths are
 * in the units of the edges' own picture, where a usual line is 1 wide: points, or pixels.
 */
import type { Dash, Ink } from "./ink.ts";

/** An upright rectangle, from its lowest coordinates to its highest. */
export interface Box {
  x0: number;
  y0: number;
  x1: number;
  y1: number;
}

export interface Scene {
  /** Edges are numbered as in the `Drawing`. */
  edge(edge: number): SeenEdge;
  /** The nodes that can be seen. */
  nodes: SeenNode[];
  /** The filled areas behind the edges, such as clusters. A later one covers an earlier one. */
  fills: Fill[];
}

export interface SeenEdge {
  /** What the pen draws, as polylines that are flat as x₀, y₀, x₁, y₁, …. A hidden edge has none. */
  lines: number[][];
  /** The pen's width. */
  width: number;
  dash: Dash;
  /** Its colours: one, or several for a double line. */
  inks: readonly Ink[];
  arrowheads: Box[];
  labels: Box[];
}

export interface SeenNode extends Box {
  /** Its number in the `Drawing`, whose `tails` and `heads` say which edges are its own. */
  node: number;
  /** How it fills its box. */
  shape: "box" | "ellipse" | "diamond";
}

export interface Fill extends Box {
  /** As it shows on the page: `#rrggbb`. */
  color: string;
}
