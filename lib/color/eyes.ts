/** How different two colours look to readers, in CIEDE2000, which follows the eye better than Lab. */
import type { Point } from "../model/space.ts";
import { ciede2000 } from "./ciede2000.ts";
import { hexToLab } from "./convert.ts";
import { simulate, type Vision, visionsFor } from "./vision.ts";

/** Below this CIEDE2000, two thin lines look alike. */
export const ALIKE = 10;

/** A colour in Lab as each of the readers sees it, the one with normal vision first. */
export type Sight = Point[];

export interface Difference {
  /** The CIEDE2000 for normal vision. */
  normal: number;
  /** The least CIEDE2000 for any of the readers. */
  worst: number;
  /** Both in one number, on the scale of `normal`. This is what a search makes large. */
  score: number;
}

/**
 * A colour-blind reader has far fewer colours, so a smaller difference is as much as can be asked.
 * Each row has a difference for such a reader, and the difference for normal vision that it equals.
 */
const EQUIVALENTS = [[0, 0], [10.5, 20], [12, 28], [24, 42], [100, 120]];

/** Whom readable colours serve: red-green colour-blind readers too, unless the option says otherwise. */
export function readersFor(option: Vision | "all" | undefined): Vision[] {
  return option ? visionsFor(option) : ["normal", "deutan", "protan"];
}

export function sightOf(hex: string, readers: readonly Vision[]): Sight {
  return readers.map((vision) => hexToLab(vision === "normal" ? hex : simulate(hex, vision)));
}

export function differenceOf(one: Sight, other: Sight): Difference {
  const normal = ciede2000(one[0], other[0]);
  let blind = Infinity;
  for (let reader = 1; reader < one.length; reader++) {
    blind = Math.min(blind, ciede2000(one[reader], other[reader]));
  }
  return { normal, worst: Math.min(normal, blind), score: Math.min(normal, equivalentOf(blind)) };
}

function equivalentOf(blind: number): number {
  for (let row = 1; row < EQUIVALENTS.length; row++) {
    const from = EQUIVALENTS[row - 1], to = EQUIVALENTS[row];
    if (blind <= to[0]) return from[1] + (to[1] - from[1]) * (blind - from[0]) / (to[0] - from[0]);
  }
  return Infinity;
}
