/** The exercises of notebook 7. */
import { contrast } from "../../color/convert.ts";
import { ALIKE } from "../../color/eyes.ts";
import { simulate } from "../../color/vision.ts";
import { difference, seenDifference } from "../measures.ts";
import { checker, notYet, quoted, right, type Verdict } from "./verdict.ts";

function faultInColors(colors: string[], count: number): Verdict | undefined {
  if (!Array.isArray(colors) || colors.length !== count) return notYet(`Give ${count} colours.`);
  const stray = colors.findIndex((color) => !/^#[0-9a-f]{6}$/i.test(color));
  if (stray >= 0) return notYet(`Write ${quoted(colors[stray])} in the form \`#rrggbb\`.`);
}

/** Two colours that are far apart in Lab, and yet look alike. */
export const overrated = checker((colors: string[]) => {
  const fault = faultInColors(colors, 2);
  if (fault) return fault;
  const [a, b] = colors;
  const figures = `They are ${difference(a, b).toFixed(1)} apart in Lab, and ` +
    `${seenDifference(a, b).toFixed(1)} by CIEDE2000.`;
  if (difference(a, b) < 30) return notYet(`${figures} Take them at least 30 apart in Lab.`);
  if (seenDifference(a, b) >= ALIKE) {
    return notYet(`${figures} Get that below ${ALIKE}. Try two strengths of one vivid hue.`);
  }
  return right(`${figures} cdiff gives full credit for a difference that is hard to see.`);
});

/** Three colours that show on white, and that readers of each common vision can tell apart. */
export const fitPalette = checker((colors: string[]) => {
  const fault = faultInColors(colors, 3);
  if (fault) return fault;
  const pale = colors.find((color) => contrast(color, "#ffffff") < 3);
  if (pale) {
    const ratio = contrast(pale, "#ffffff").toFixed(2);
    return notYet(
      `${quoted(pale)} has a contrast of only ${ratio} on white. Darken it to reach 3.`,
    );
  }
  for (const vision of ["normal", "deutan", "protan"] as const) {
    for (const [at, a] of colors.entries()) {
      const b = colors[(at + 1) % 3];
      const gap = seenDifference(simulate(a, vision), simulate(b, vision));
      if (gap >= 20) continue;
      return notYet(
        `To ${vision} vision, ${quoted(a)} and ${quoted(b)} are only ${gap.toFixed(1)} apart. ` +
          "Every reader sees a change of lightness, and of blue against yellow.",
      );
    }
  }
  return right("All three show on white, and are at least 20 apart for each of the three visions.");
});
