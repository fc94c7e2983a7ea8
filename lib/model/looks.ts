/** How edges look, before and after they are painted. */
import type { Drawing } from "./drawing.ts";

export type Dash = "solid" | "dashed" | "dotted";

export interface LineStyle {
  style?: Dash;
  /** In points. */
  width?: number;
}

/** What an edge is given. Whatever is absent stays as it was. */
export interface Look extends LineStyle {
  /** `#rrggbb`. */
  color?: string;
}

/** One for each edge; undefined where nothing changes. */
export type Looks = (Look | undefined)[];

/** A colour that may let through what lies behind it. */
export interface Ink {
  /** `#rrggbb`. */
  hex: string;
  /** From 0 to 1. */
  opacity: number;
}

/** How the edges look before. */
export interface PresentLooks {
  hidden(edge: number): boolean;
  /** The colours that an edge shows, as `#rrggbb`. */
  colors(edge: number): readonly string[];
  /** Whether those were set for this edge itself, and not inherited. */
  ownsColor(edge: number): boolean;
  /** The edge's style, when a dash was set for this edge itself. */
  ownStyle(edge: number): LineStyle | undefined;
}

/** One drawing of a file, with all that finding and painting need to know of it. */
export interface Figure {
  drawing: Drawing;
  present: PresentLooks;
  /** The CSS colour behind it: the one that was asked for, or else its own. Default: white. */
  background?: string;
}
