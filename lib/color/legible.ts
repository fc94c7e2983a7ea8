import { contrast, hexToLab, isDark, labToHex } from "./convert.ts";

/** The least contrast between words and their ground. */
const LEGIBLE = 3;

/** The same hue, made lighter or darker if it must be for words on `ground`. Both are `#rrggbb`. */
export function legibleOn(ground: string, color: string): string {
  const [lightness, a, b] = hexToLab(color);
  const step = isDark(ground) ? 2 : -2;
  for (let count = 1; count <= 50 && contrast(color, ground) < LEGIBLE; count++) {
    color = labToHex([lightness + count * step, a, b]);
  }
  return color;
}
