import {
  formatHex,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeOklab,
  modeOklch,
  modeP3,
  modeRgb,
  parse,
  useMode,
} from "culori/fn";
import type { Ink } from "../model/ink.ts";

/** A CSS colour as `#rrggbb`, with its opacity from 0 to 1; undefined when the text is no colour. */
export function parseCss(css: string): Ink | undefined {
  if (/^#[0-9a-f]{6}$/.test(css)) return { hex: css, opacity: 1 }; // spares setting culori up
  for (const mode of [modeRgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch, modeP3]) {
    useMode(mode);
  }
  const text = css.trim().toLowerCase();
  // culori also takes hex digits without "#", which would make a colour of a word such as "bad".
  if (/^[0-9a-f]*$/.test(text)) return undefined;
  try {
    const color = parse(text);
    return color && { hex: formatHex(color), opacity: color.alpha ?? 1 };
  } catch {
    return undefined; // culori throws on some malformed functions
  }
}

/** A CSS colour as `#rrggbb`; undefined when the text is no colour. */
export function parseColor(css: string): string | undefined {
  return parseCss(css)?.hex;
}
