import type { Ink } from "../model/ink.ts";
import { hexToRgb, rgbToHex } from "./convert.ts";

/** The colour that shows where a partly clear one lies on a solid one. */
export function over({ hex, opacity }: Ink, behind: string): string {
  const below = hexToRgb(behind);
  return rgbToHex(hexToRgb(hex).map((level, at) => opacity * level + (1 - opacity) * below[at]));
}
