import type { Point } from "../model/space.ts";

const { abs, atan2, cos, exp, PI, sin, sqrt } = Math;
const DEGREE = PI / 180;

/** The CIE's colour difference of 2000 between two colours in Lab, with its usual weights of 1. */
export function ciede2000(one: Point, other: Point): number {
  // Near grey, the a axis is stretched.
  const plainChroma = (lengthOf(one[1], one[2]) + lengthOf(other[1], other[2])) / 2;
  const stretch = 1.5 - vividness(plainChroma) / 2;
  const chroma1 = lengthOf(stretch * one[1], one[2]);
  const chroma2 = lengthOf(stretch * other[1], other[2]);
  const hue1 = atan2(one[2], stretch * one[1]);
  const hue2 = atan2(other[2], stretch * other[1]);

  // The turn from one hue to the other goes the short way round, and the mean hue lies half way.
  let turn = hue2 - hue1;
  if (abs(turn) > PI) turn -= Math.sign(turn) * 2 * PI;
  const hue = (hue1 + turn / 2 + 2 * PI) % (2 * PI);
  const chroma = (chroma1 + chroma2) / 2;
  const fromMiddle = ((one[0] + other[0]) / 2 - 50) ** 2;

  const hueSpread = 1 - 0.17 * cos(hue - 30 * DEGREE) + 0.24 * cos(2 * hue) +
    0.32 * cos(3 * hue + 6 * DEGREE) - 0.2 * cos(4 * hue - 63 * DEGREE);
  const inLightness = (other[0] - one[0]) / (1 + 0.015 * fromMiddle / sqrt(20 + fromMiddle));
  const inChroma = (chroma2 - chroma1) / (1 + 0.045 * chroma);
  const inHue = 2 * sqrt(chroma1 * chroma2) * sin(turn / 2) / (1 + 0.015 * chroma * hueSpread);

  // Among the blues, chroma and hue interact.
  const fromBlue = (hue / DEGREE - 275) / 25;
  const rotation = -2 * vividness(chroma) * sin(60 * DEGREE * exp(-fromBlue * fromBlue));
  return sqrt(
    inLightness * inLightness + inChroma * inChroma + inHue * inHue + rotation * inChroma * inHue,
  );
}

function lengthOf(a: number, b: number): number {
  return sqrt(a * a + b * b);
}

/** Rises from 0 for grey to 1 for a strong colour. */
function vividness(chroma: number): number {
  const cube = chroma * chroma * chroma;
  const seventh = cube * cube * chroma;
  return sqrt(seventh / (seventh + 25 ** 7));
}
