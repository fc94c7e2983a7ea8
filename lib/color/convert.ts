/**
 * Conversions between hex colours, sRGB, linear RGB, XYZ and Lab (D65), by the formulas of CSS
 * Color 4. They are written out because loading a colour library would add a sixth to a small
 * drawing's run. The tests hold them to culori's results.
 */
import { distance, type Point } from "../model/space.ts";

/** Red, green and blue, each from 0 to 1 inside the gamut. */
export type Rgb = readonly number[];

function hexToBits(hex: string): number {
  return parseInt(hex.slice(1, 7), 16);
}

export function hexToRgb(hex: string): Rgb {
  return bitsToRgb(hexToBits(hex));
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

export function toLinear(rgb: Rgb): Rgb {
  return [decoded(rgb[0]), decoded(rgb[1]), decoded(rgb[2])];
}

export function fromLinear(linear: Rgb): Rgb {
  return [encoded(linear[0]), encoded(linear[1]), encoded(linear[2])];
}

/** sRGB's transfer curve, from a channel to its light. It is mirrored below 0. */
function decoded(channel: number): number {
  if (channel < 0) return -decoded(-channel);
  return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
}

function encoded(light: number): number {
  const size = Math.abs(light);
  if (size <= 0.0031308) return light * 12.92;
  return Math.sign(light) * (1.055 * size ** (1 / 2.4) - 0.055);
}

/** A 3 by 3 matrix, row after row, times a vector. */
export function times(matrix: readonly number[], vector: Point): Point {
  const x = vector[0], y = vector[1], z = vector[2];
  return [
    matrix[0] * x + matrix[1] * y + matrix[2] * z,
    matrix[3] * x + matrix[4] * y + matrix[5] * z,
    matrix[6] * x + matrix[7] * y + matrix[8] * z,
  ];
}

// deno-fmt-ignore
const LINEAR_TO_XYZ = [
  0.4123907992659593, 0.357584339383878, 0.1804807884018343,
  0.2126390058715102, 0.715168678767756, 0.0721923153607337,
  0.0193308187155918, 0.119194779794626, 0.9505321522496607,
];

// deno-fmt-ignore
const XYZ_TO_LINEAR = [
  3.2409699419045226, -1.5373831775700939, -0.4986107602930034,
  -0.9692436362808796, 1.8759675015077204, 0.0415550574071756,
  0.0556300796969936, -0.2039769588889765, 1.0569715142428784,
];

/** The XYZ of the white whose chromaticity is (x, y). */
export function whiteAt(x: number, y: number): Point {
  return [x / y, 1, (1 - x - y) / y];
}

const D65 = whiteAt(0.3127, 0.329);

/** Lab's curve is a cube root above this share of white, and below it a line of this slope. */
const KNEE = 216 / 24389, SLOPE = 24389 / 27;

function compressed(share: number): number {
  return share > KNEE ? Math.cbrt(share) : (SLOPE * share + 16) / 116;
}

function expanded(root: number): number {
  const cube = root ** 3;
  return cube > KNEE ? cube : (116 * root - 16) / SLOPE;
}

export function xyzToLab(xyz: Point): Point {
  const x = compressed(xyz[0] / D65[0]), y = compressed(xyz[1]), z = compressed(xyz[2] / D65[2]);
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

export function labToXyz(lab: Point, white: Point = D65): Point {
  const y = (lab[0] + 16) / 116;
  const x = lab[1] / 500 + y, z = y - lab[2] / 200;
  return [expanded(x) * white[0], expanded(y), expanded(z) * white[2]];
}

export function xyzToRgb(xyz: Point): Rgb {
  return fromLinear(times(XYZ_TO_LINEAR, xyz));
}

export function rgbToLab(rgb: Rgb): Point {
  return linearToLab(decoded(rgb[0]), decoded(rgb[1]), decoded(rgb[2]));
}

/** The light of each level of an 8-bit channel. */
export const LIGHT_OF_LEVEL: Float64Array = new Float64Array(256);
for (let level = 0; level < 256; level++) LIGHT_OF_LEVEL[level] = decoded(level / 255);

/** The colour 0xrrggbb in Lab. */
export function bitsToLab(bits: number): Point {
  const light = LIGHT_OF_LEVEL;
  return linearToLab(light[bits >> 16], light[bits >> 8 & 255], light[bits & 255]);
}

/** By way of XYZ. It makes no array on the way, as a grid has a thousand colours to convert. */
function linearToLab(r: number, g: number, b: number): Point {
  const m = LINEAR_TO_XYZ;
  const y = compressed(m[3] * r + m[4] * g + m[5] * b);
  // Rounding would leave a gray with a trace of hue.
  if (r === g && g === b) return [116 * y - 16, 0, 0];
  const x = compressed((m[0] * r + m[1] * g + m[2] * b) / D65[0]);
  const z = compressed((m[6] * r + m[7] * g + m[8] * b) / D65[2]);
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

export function labToRgb(lab: Point): Rgb {
  return xyzToRgb(labToXyz(lab));
}

export function hexToLab(hex: string): Point {
  return bitsToLab(hexToBits(hex));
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

/** The same for a colour whose channels are whole numbers from 0 to 255. */
export function luminanceOfLevels(r: number, g: number, b: number): number {
  return luminance([LIGHT_OF_LEVEL[r], LIGHT_OF_LEVEL[g], LIGHT_OF_LEVEL[b]]);
}

export function luminanceOf(hex: string): number {
  const bits = hexToBits(hex);
  return luminanceOfLevels(bits >> 16, bits >> 8 & 255, bits & 255);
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
  const a = luminanceOf(hexA) + 0.05, b = luminanceOf(hexB) + 0.05;
  return Math.max(a / b, b / a);
}

/** Whether white stands out more than black on this colour. */
export function isDark(hex: string): boolean {
  return contrast(hex, "#ffffff") > contrast(hex, "#000000");
}

/** Black or white, whichever shows better on a colour. */
export function inkOn(hex: string): string {
  return isDark(hex) ? "#ffffff" : "#000000";
}
