/** The palette of one drawing: a stored one, changed as far as the drawing's other colours demand. */
import type { Backdrop } from "../../color/backdrop.ts";
import { contrast, hexToLab } from "../../color/convert.ts";
import { differenceOf, type Sight, sightOf } from "../../color/eyes.ts";
import type { Vision } from "../../color/vision.ts";
import { seededRandom } from "../../model/random.ts";
import { distance } from "../../model/space.ts";
import type { EdgeGamut } from "./gamut.ts";
import { improvePalette, type PaletteGoal } from "./palette_search.ts";
import { PALETTE_TABLE } from "./palette_table.ts";

/** Tangled edges should be at least this far apart, and a painted edge so far from any other. */
export const TANGLED = 28.3;
export const APART = 25;

/** An ink counts as the stored grey within this distance in Lab. */
const NEARLY = 15;

/** A colour of the drawing that the palette must keep away from. */
export interface Reserved {
  hex: string;
  /** `ink` is on edges elsewhere, `met` is on an edge that is met, and `fill` lies behind. */
  role: "ink" | "met" | "fill";
  /** The places of the palette that it concerns. Default: all. */
  places?: ReadonlySet<number>;
}

/** Rises steeply as colours come closer, so that the closest pair counts most. */
function closeness(score: number, usual: number): number {
  return (usual / Math.max(score, 1)) ** 8;
}

function pairCost(score: number): number {
  const gentle = 0.25 * (40 / Math.max(score, 1)) ** 2;
  return gentle + closeness(score, 30) + (score < TANGLED ? 5 : 0);
}

/** How well a line stands out from a fill. It needs another lightness as well as another colour. */
export function standsOut(score: number, line: string, fill: string): number {
  return Math.min(score, 10 + 11 * (contrast(line, fill) - 1));
}

/** The difference between a colour and a reserved one, and the least that it should be. */
function gapTo(reserved: Reserved & { sight: Sight }, hex: string, sight: Sight): [number, number] {
  const { score } = differenceOf(sight, reserved.sight);
  if (reserved.role === "fill") return [standsOut(score, hex, reserved.hex), APART];
  return [score, reserved.role === "met" ? TANGLED : APART];
}

export function paletteGoal(
  gamut: EdgeGamut,
  readers: readonly Vision[],
  reserved: readonly Reserved[],
): PaletteGoal {
  const seen = reserved.map((one) => ({ ...one, sight: sightOf(one.hex, readers) }));
  function placeCost(place: number, hex: string, sight: Sight): number {
    let cost = 0;
    for (const one of seen) {
      if (one.places && !one.places.has(place)) continue;
      const [gap, wanted] = gapTo(one, hex, sight);
      if (one.role === "met") cost += pairCost(gap);
      else cost += closeness(gap, wanted - 2) + (gap < wanted ? 1 : 0);
    }
    return cost;
  }
  return { gamut, readers, pairCost, placeCost };
}

/**
 * The ink beside which each table of palettes was searched for. `grey` is for a light page with dark
 * grey lines, which Mermaid and many web pages have.
 */
export const STORED_INKS = { light: "#000000", grey: "#333333", dark: "#eeeeee" };

/** The ink of a page that has no other: what text and outlines are drawn in. */
export function usualInk({ wantsLight }: Pick<Backdrop, "wantsLight">): string {
  return wantsLight ? STORED_INKS.dark : STORED_INKS.light;
}

/** The table of palettes that suits a page and its inks best. */
function tableFor(
  { wantsLight }: Backdrop,
  reserved: readonly Reserved[],
): keyof typeof STORED_INKS {
  if (wantsLight) return "dark";
  const inks = reserved.filter(({ role }) => role === "ink");
  const gapFrom = (other: string): number =>
    Math.min(...inks.map(({ hex }) => distance(hexToLab(hex), hexToLab(other), 3)));
  return gapFrom(STORED_INKS.grey) < Math.min(gapFrom(STORED_INKS.light), NEARLY)
    ? "grey"
    : "light";
}

/** `count` colours of the gamut, far from each other and from the reserved ones. */
export function choosePalette(
  count: number,
  gamut: EdgeGamut,
  { readers, reserved, backdrop }: {
    readers: readonly Vision[];
    reserved: readonly Reserved[];
    backdrop: Backdrop;
  },
): string[] {
  const random = seededRandom(count);
  const goal = paletteGoal(gamut, readers, reserved);
  const table = tableFor(backdrop, reserved);
  const stored = PALETTE_TABLE[table][count]?.split(" ");
  if (gamut.members || !stored) {
    const { members = [] } = gamut;
    const start = Array.from(
      { length: count },
      (_, place) => members[Math.floor(place * members.length / count)] ?? gamut.random(random),
    );
    const { colors } = improvePalette(start, goal, { trials: 400 * count, heat: 0.3, random });
    // A palette with colours that are very close can come out with one of them twice.
    return new Set(colors).size < new Set(start).size ? start : colors;
  }

  const start = stored.map((hex) => gamut.has(hex) ? hex : gamut.random(random));
  const asItIs = { trials: 0, heat: 0, random };
  const { cost } = improvePalette(start, goal, asItIs);
  const usualGoal = paletteGoal(gamut, STORED_READERS, [{ hex: STORED_INKS[table], role: "ink" }]);
  const usual = improvePalette(stored, usualGoal, asItIs).cost;
  const servesAsStored = readers.join() === STORED_READERS.join() && stored.every(gamut.has);
  if (servesAsStored && cost <= 1.1 * usual + 0.5) return stored;

  // A gentle search keeps the stored palette's merits, and a hot one may find a better arrangement.
  const trials = Math.min(300 * count, 3000);
  const gentle = improvePalette(start, goal, { trials, heat: 0.01, random });
  if (gentle.cost <= 1.5 * usual + 1 || count > 12) return gentle.colors;
  const hot = improvePalette(gentle.colors, goal, { trials: 4 * trials, heat: 0.3, random });
  return hot.colors;
}

/** Whom the stored palettes serve. */
export const STORED_READERS: readonly Vision[] = ["normal", "deutan", "protan"];
