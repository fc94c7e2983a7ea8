import { clip, fromLinear, hexToRgb, type Rgb, rgbToHex, toLinear } from "./convert.ts";

/** A kind of colour vision. */
export type Vision = "normal" | "deutan" | "protan" | "tritan";

/** Machado, Oliveira and Fernandes (2009), at full severity. They act on linear RGB. */
const MATRICES = {
  deutan: [
    [0.367322, 0.860646, -0.227968],
    [0.280085, 0.672501, 0.047413],
    [-0.011820, 0.042940, 0.968881],
  ],
  protan: [
    [0.152286, 1.052583, -0.204868],
    [0.114503, 0.786281, 0.099216],
    [-0.003882, -0.048116, 1.051998],
  ],
  tritan: [
    [1.255528, -0.076749, -0.178779],
    [-0.078411, 0.930809, 0.147602],
    [0.004733, 0.691367, 0.303900],
  ],
};

/** The visions that an option asks for: normal vision always, and first. */
export function visionsFor(option: Vision | "all" = "normal"): Vision[] {
  if (option === "all") return ["normal", "deutan", "protan", "tritan"];
  return option === "normal" ? ["normal"] : ["normal", option];
}

/** The sRGB colour that normal vision sees as `vision` sees `rgb`. */
export function seenBy(rgb: Rgb, vision: Vision): Rgb {
  if (vision === "normal") return rgb;
  const linear = toLinear(rgb), rows = MATRICES[vision];
  return fromLinear(clip([dot(rows[0], linear), dot(rows[1], linear), dot(rows[2], linear)]));
}

function dot(row: number[], rgb: Rgb): number {
  return row[0] * rgb[0] + row[1] * rgb[1] + row[2] * rgb[2];
}

/** {@link seenBy} for a hex colour. */
export function simulate(hex: string, vision: Vision): string {
  return rgbToHex(seenBy(hexToRgb(hex), vision));
}
