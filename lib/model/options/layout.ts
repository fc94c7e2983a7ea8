import { type Declarations, oneOf } from "./declare.ts";

/** Graphviz's layout engines. */
export const ENGINES = [
  "dot",
  "neato",
  "sfdp",
  "fdp",
  "circo",
  "twopi",
  "osage",
  "patchwork",
] as const;

/** One of Graphviz's layout engines. */
export type Engine = typeof ENGINES[number];

/** How to place a graph. */
export interface LayoutOptions {
  /**
   * Lay the graph out afresh with this engine. Without it, only a graph that lacks positions is laid
   * out: by its own `layout`, or else by dot if it is a small digraph or has clusters, ranks, records
   * or a `rankdir`, and by sfdp if not.
   */
  layout?: Engine;
}

export const LAYOUT_OPTIONS: Declarations<LayoutOptions> = {
  layout: {
    rule: oneOf(...ENGINES),
    value: "ENGINE",
    help: `lay the graph out afresh with one of Graphviz's engines: ${ENGINES.join(", ")}`,
    suits: "graph",
  },
};
