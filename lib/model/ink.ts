export type Dash = "solid" | "dashed" | "dotted";

/** A colour that may let through what lies behind it. */
export interface Ink {
  /** `#rrggbb`. */
  hex: string;
  /** From 0 to 1. */
  opacity: number;
}
