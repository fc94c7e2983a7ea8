// The paper's section 4.1: how many points of Lab, at unit steps, a screen can show.
import { clip, labToRgb, rgbToLab } from "../../lib/color/convert.ts";
import { distance } from "../../lib/model/space.ts";
import type { Bench, Outcome } from "./experiment.ts";
import { GAMUT_POINTS } from "./published.ts";
import { fixed, numberColumn, wordColumn } from "./table.ts";

const THRESHOLD = 0.02;
/** The default space stops at this lightness, so that every colour shows on white. */
const LIGHTEST = 70;

/** Of the points with one lightness, how many pass each reading of the paper's test. */
export function countAt(lightness: number): { plain: number; squared: number } {
  const count = { plain: 0, squared: 0 };
  for (let a = -128; a <= 128; a++) {
    for (let b = -128; b <= 128; b++) {
      const point = [lightness, a, b];
      const moved = distance(point, rgbToLab(clip(labToRgb(point))), 3);
      if (moved <= THRESHOLD) count.plain++;
      if (moved ** 2 <= THRESHOLD) count.squared++;
    }
  }
  return count;
}

export function gamut(bench: Bench): Promise<Outcome> {
  bench.show("counting");
  const levels = Array.from({ length: 101 }, (_, lightness) => countAt(lightness));
  const total = (test: "plain" | "squared", lightest = 100): number =>
    levels.slice(0, lightest + 1).reduce((sum, level) => sum + level[test], 0);
  const gap = (test: "plain" | "squared"): string => fixed(Math.abs(total(test) - GAMUT_POINTS));

  return Promise.resolve({
    title: "The size of the sampled Lab gamut",
    intro: [
      "The paper takes every point of Lab with whole coordinates, and converts it to RGB and " +
      `back. It keeps the points that move by at most ${THRESHOLD}.`,
    ],
    columns: [wordColumn("Count", "count"), numberColumn("Points", "points")],
    rows: [
      { count: "Published", points: GAMUT_POINTS },
      { count: "Ours, with the threshold on the distance", points: total("plain") },
      { count: "Ours, with the threshold on the squared distance", points: total("squared") },
    ],
    notes: [
      "Clarify puts the threshold on the distance, as the paper's text does. That leaves " +
      `${fixed(total("plain", LIGHTEST))} points with a lightness L of at most ${LIGHTEST}.`,
    ],
    claims: [{
      section: "4.1",
      claim: `The sampled gamut has ${fixed(GAMUT_POINTS)} points`,
      verdict: total("plain") === GAMUT_POINTS ? "reproduced" : "inconclusive",
      evidence: `The test as printed misses that count by ${gap("plain")} points. With the ` +
        `threshold on the squared distance it is nearly met, to within ${gap("squared")}. The ` +
        "authors may have compared squared distances, and the paper does not give the constants " +
        "of its conversion.",
    }],
    seeds: [],
  });
}
