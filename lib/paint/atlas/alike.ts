/** The neighbours that a reader would call alike. */
import { ALIKE, readersFor } from "../../color/eyes.ts";
import { visionsFor } from "../../color/vision.ts";
import { type ConflictGraph, forEachPair } from "../../model/conflict_graph.ts";
import type { ColorOptions } from "../../model/options/all.ts";
import { counted } from "../../model/words.ts";
import { Shades } from "../readable/shades.ts";

export interface Likeness {
  /** How many pairs look alike to any of the readers whom the colours serve. */
  alike: number;
  /** How many of those look alike with normal vision. */
  alikeToAll: number;
  /** The least CIEDE2000 across a border, for normal vision; null if there is no border. */
  least: number | null;
}

export function alikeNeighbors(
  borders: ConflictGraph,
  fills: readonly string[],
  { readable, vision }: ColorOptions,
): Likeness {
  const shades = new Shades(readable ? readersFor(vision) : visionsFor(vision));
  const shadeOf = fills.map((fill) => shades.numberOf([fill]));
  const found: Likeness = { alike: 0, alikeToAll: 0, least: null };
  forEachPair(borders, (a, b) => {
    const { normal, worst } = shades.difference(shadeOf[a], shadeOf[b]);
    if (worst < ALIKE) found.alike++;
    if (normal < ALIKE) found.alikeToAll++;
    found.least = Math.min(found.least ?? Infinity, normal);
  });
  return found;
}

/** What the user must hear of a filled map, if anything. */
export function alikeWarning({ alike, alikeToAll }: Likeness): string | undefined {
  if (alike === 0) return undefined;
  const count = alikeToAll || alike;
  const pairs = `${counted(count, "pair")} of neighbours ${count === 1 ? "looks" : "look"} alike`;
  const whom = alikeToAll ? "" : " to a colour-blind reader";
  return `${pairs}${whom}: allow more colours, or colours that differ more`;
}
