// Clarify's conversions and its reader of CSS colours, held to culori's.
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import * as culori from "culori";
import * as fc from "fast-check";
import { fromLinear, labToRgb, rgbToLab, toLinear } from "../../../lib/color/convert.ts";
import { parseCss } from "../../../lib/color/css.ts";

const RUNS = { seed: 1, numRuns: 5000 };
const triple = (min, max) => {
  const value = fc.integer({ min: min * 1e4, max: max * 1e4 }).map((whole) => whole / 1e4);
  return fc.tuple(value, value, value);
};
const rgbOf = ({ r, g, b }) => [r, g, b];

Deno.test("the conversions give culori's numbers to the last bit", () => {
  const gray = fc.integer({ min: 0, max: 255 }).map((level) => Array(3).fill(level / 255));
  fc.assert(
    fc.property(fc.oneof(triple(-1, 2), gray), ([r, g, b]) => {
      const lab = culori.convertRgbToLab65({ r, g, b });
      deepStrictEqual(rgbToLab([r, g, b]), [lab.l, lab.a, lab.b]);
      deepStrictEqual(labToRgb([lab.l, lab.a, lab.b]), rgbOf(culori.convertLab65ToRgb(lab)));
      deepStrictEqual(toLinear([r, g, b]), rgbOf(culori.convertRgbToLrgb({ r, g, b })));
      deepStrictEqual(fromLinear([r, g, b]), rgbOf(culori.convertLrgbToRgb({ r, g, b })));
    }),
    RUNS,
  );
});

function expected(text) {
  try {
    const color = culori.parse(text);
    return color && { hex: culori.formatHex(color), opacity: color.alpha ?? 1 };
  } catch {
    return undefined; // culori throws on some malformed functions
  }
}

Deno.test("names and hex digits are read as culori reads them", () => {
  const hex = ["#c93", "#c931", "#f0f1f2", "#f0f1f280", "#f0f1f", "#ggg", "#"];
  for (const text of [...Object.keys(culori.colorsNamed), "transparent", ...hex]) {
    deepStrictEqual(parseCss(` ${text.toUpperCase()} `), expected(text), text);
  }
  for (const text of ["", "bad", "c0ffee", "constructor", "none", "rgb()", "rgb(1 2 3))"]) {
    strictEqual(parseCss(text), undefined, text);
  }
});

Deno.test("colour functions are read, or refused, as culori does", () => {
  const number = fc.oneof(
    fc.integer({ min: -20, max: 400 }),
    fc.integer({ min: -300, max: 1300 }).map((whole) => whole / 1000),
  );
  const unit = fc.constantFrom("", "", "", "", "%", "%", "%", "%", "deg", "turn", "grad", "px");
  const word = fc.oneof(
    { weight: 12, arbitrary: fc.tuple(number, unit).map((parts) => parts.join("")) },
    { weight: 1, arbitrary: fc.constantFrom("none", ".5", "1e1", "+7", "x") },
  );
  const opening = fc.constantFrom(
    ..."rgb rgba hsl hsla hwb lab lch oklab oklch hue".split(" ").map((name) => `${name}(`),
    "color(srgb ",
    "color(display-p3 ",
  );
  let colors = 0;
  fc.assert(
    fc.property(
      opening,
      fc.tuple(word, word, word),
      fc.option(word, { freq: 2 }),
      fc.boolean(),
      (start, channels, opacity, commas) => {
        const last = opacity === null ? "" : `${commas ? "," : " /"} ${opacity}`;
        const text = `${start}${channels.join(commas ? ", " : " ")}${last})`;
        // culori alone takes an angle for a chroma.
        if (start.endsWith("lch(") && /[a-z]$/.test(channels[1])) return;
        deepStrictEqual(parseCss(text), expected(text), text);
        if (parseCss(text)) colors++;
      },
    ),
    RUNS,
  );
  ok(colors > 500, `${colors} of the texts were colours`);
  for (const text of ["rgb(10%20%30%)", "lab(50-20+30/.5)", "oklab(.5.1.1)", "rgb(1 2 3"]) {
    ok(parseCss(text), text);
    deepStrictEqual(parseCss(text), expected(text), text);
  }
});
