import type { Observer } from "./observer.ts";

/** How far a run has come. */
export interface Progress {
  stage: "read" | "layout" | "collisions" | "search" | "write";
  /** The share of the stage that is done, from 0 to 1. */
  fraction: number;
}

/** How to search. The same input and options always give the same result. */
export interface SearchOptions {
  /** `clique` (the default) starts from well-spread colours; `paper` is the published method. */
  method?: "clique" | "paper";
  /** The paper's ε: how finely the space is searched, relative to its side. Default 0.01. */
  accuracy?: number;
  /** Any whole number. Default 1. */
  seed?: number;
  /** Keep the best of this many runs, with seeds that count up from `seed`. Default 1. */
  starts?: number;
  /** Sees every sweep and, with the paper's method, every cell. */
  observer?: Observer;
  /** Called now and then during a run. */
  onProgress?: (progress: Progress) => void;
}

/** Which colours to choose from. */
export interface ColorOptions extends SearchOptions {
  /** `lab` (the default), `rgb`, `gray`, a ColorBrewer name, or a list of CSS colours. */
  colorScheme?: string | readonly string[];
  /** The range of L, within 0 to 100, or one fixed L. Default 0 to 70 on a light background. */
  lightness?: number | readonly [number, number];
  /** Interpolate a palette in its own order (the default), or along the shortest path. */
  paletteOrder?: "given" | "shortest";
  /** Use a palette's own colours, and none in between. */
  exact?: boolean;
  /** Use at most this many colours. */
  maxColors?: number;
  /** Keep colours apart for this colour vision as well as for normal vision. */
  vision?: "normal" | "deutan" | "protan" | "tritan" | "all";
  /** The CSS colour behind the drawing. Default: its `bgcolor`, or white. */
  background?: string;
  /** The least WCAG contrast with the background. Default 3 on a dark one, otherwise none. */
  minContrast?: number;
  /** Told of anything that the caller may not expect, in one line each. */
  onWarning?: (message: string) => void;
}

/** When two edges collide. Angles are in degrees. */
export interface CollisionOptions {
  /** C1 to C3: edges that cross or meet at less than this collide. Default 15. */
  angle?: number;
  /** C4: close edges count as parallel below this. Default 1. */
  parallelAngle?: number;
  /** Turns C3 off: edges that leave a node in opposite directions do not collide. */
  shareEndpoint?: boolean;
  /** Routed edges that run side by side within this many points collide. Default 4. */
  gap?: number;
}

/** How to colour the edges of a drawing. */
export interface DrawingOptions extends ColorOptions, CollisionOptions {
  /** Tell edges apart by colour (the default), by dash and thickness, or by both. */
  vary?: "color" | "style" | "both";
  /** Which of dash and thickness a style may vary. Default `both`. */
  styles?: "dash" | "width" | "both";
  /** Also paint the edges that have a colour of their own. */
  recolor?: boolean;
  /** Give one colour to all the edges that leave, or reach, one node. */
  by?: "source" | "target";
}

/** One of Graphviz's layout engines. */
export type Engine = "dot" | "neato" | "sfdp" | "fdp" | "circo" | "twopi" | "osage" | "patchwork";

/** How to place a DOT graph. */
export interface LayoutOptions {
  /**
   * Lay the graph out afresh with this engine. Without it, only a graph that lacks positions is laid
   * out: by its own `layout`, or else by dot if it is a small digraph and by sfdp if not.
   */
  layout?: Engine;
}
