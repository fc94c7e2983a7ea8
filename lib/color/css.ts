/** Reads CSS colours: names, hex digits and the colour functions. */
import NAMES from "color-name";
import type { Ink } from "../model/ink.ts";
import { rgbToHex } from "./convert.ts";
import { parseFunction } from "./css_functions.ts";

/** A CSS colour as `#rrggbb`, with its opacity from 0 to 1; undefined when the text is no colour. */
export function parseCss(css: string): Ink | undefined {
  const text = css.trim().toLowerCase();
  if (text.startsWith("#")) return parseHex(text.slice(1));
  if (text === "transparent") return { hex: "#000000", opacity: 0 };
  if (!Object.hasOwn(NAMES, text)) return parseFunction(text);
  const levels = NAMES[text as keyof typeof NAMES];
  return { hex: rgbToHex(levels.map((level: number) => level / 255)), opacity: 1 };
}

/** A CSS colour as `#rrggbb`; undefined when the text is no colour. */
export function parseColor(css: string): string | undefined {
  return parseCss(css)?.hex;
}

function parseHex(digits: string): Ink | undefined {
  if (!/^(?:[0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})$/.test(digits)) return undefined;
  const pairs = digits.length > 4 ? digits : digits.replace(/./g, "$&$&");
  const opacity = pairs.length === 8 ? parseInt(pairs.slice(6), 16) / 255 : 1;
  return { hex: `#${pairs.slice(0, 6)}`, opacity };
}
