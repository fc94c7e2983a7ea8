/** Conversions between hex colours, sRGB, linear RGB and Lab (D65). */
import {
  convertLab65ToRgb,
  convertLrgbToRgb,
  convertRgbToLab65,
  convertRgbToLrgb,
} from "culori/fn";
import { distance, type Point } from "../model/space.ts";

/** Red, green and blue, each from 0 to 1 inside the gamut. */
export type Rgb = readonly number[];

export function hexToRgb(hex: string): Rgb {
  return bitsToRgb(parseInt(hex.slice(1, 7), 16));
}

/** The colour 0xrrggbb. */
export function bitsToRgb(bits: number): Rgb {
  return [(bits >> 16) / 255, (bits >> 8 & 255) / 255, (bits & 255) / 255];
}

/** The nearest `#rrggbb`. */
export function rgbToHex(rgb: Rgb): string {
  const inside = clip(rgb);
  const r = Math.round(255 * inside[0]), g = Math.round(255 * inside[1]);
  const b = Math.round(255 * inside[2]);
  return `#${(1 << 24 | r << 16 | g << 8 | b).toString(16).slice(1)}`;
}

export function clip(rgb: Rgb, low = 0, high = 1): Rgb {
  return [
    Math.min(Math.max(rgb[0], low), high),
    Math.min(Math.max(rgb[1], low), high),
    Math.min(Math.max(rgb[2], low), high),
  ];
}

export function rgbToLab(rgb: Rgb): Point {
  const { l, a, b } = convertRgbToLab65({ r: rgb[0], g: rgb[1], b: rgb[2] });
  return [l, a, b];
}

export function labToRgb(lab: Point): Rgb {
  const { r, g, b } = convertLab65ToRgb({ l: lab[0], a: lab[1], b: lab[2] });
  return [r, g, b];
}

export function toLinear(rgb: Rgb): Rgb {
  const { r, g, b } = convertRgbToLrgb({ r: rgb[0], g: rgb[1], b: rgb[2] });
  return [r, g, b];
}

export function fromLinear(linear: Rgb): Rgb {
  const { r, g, b } = convertLrgbToRgb({ r: linear[0], g: linear[1], b: linear[2] });
  return [r, g, b];
}

export function hexToLab(hex: string): Point {
  return rgbToLab(hexToRgb(hex));
}

export function labToHex(lab: Point): string {
  return rgbToHex(labToRgb(lab));
}

/** The paper's test: going to sRGB and back moves the colour by no more than 0.02. */
export function inGamut(lab: Point): boolean {
  const rgb = labToRgb(lab), clipped = clip(rgb);
  if (rgb[0] === clipped[0] && rgb[1] === clipped[1] && rgb[2] === clipped[2]) return true;
  const back = rgbToLab(clipped);
  return distance(back, lab, 3) <= 0.02;
}

/** The relative luminance Y of a linear RGB colour. */
export function luminance(linear: Rgb): number {
  return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
}

/** The luminance of every colour whose L is `lightness`. */
export function luminanceAt(lightness: number): number {
  return luminance(toLinear(labToRgb([lightness, 0, 0])));
}

/** The L of every colour whose luminance is `y`. */
export function lightnessAt(y: number): number {
  return rgbToLab(fromLinear([y, y, y]))[0];
}

/** The WCAG contrast ratio, from 1 to 21. */
export function contrast(hexA: string, hexB: string): number {
  const [a, b] = [hexA, hexB].map((hex) => luminance(toLinear(hexToRgb(hex))) + 0.05);
  return Math.max(a / b, b / a);
}

/** Whether white stands out more than black on this colour. */
export function isDark(hex: string): boolean {
  return contrast(hex, "#ffffff") > contrast(hex, "#000000");
}
