/** Palettes: ColorBrewer's and users' own, and the paths through them. */
// @ts-types="colorbrewer"
import colorbrewer from "colorbrewer/index.es.js"; // its main file is not a module
import { ClarifyError, shown } from "../model/errors.ts";
import { distance, type Point } from "../model/space.ts";
import { hexToLab, labToHex } from "./convert.ts";
import { parseColor } from "./css.ts";

/** The paper's K: how many evenly spaced samples a palette's path gives. */
const SAMPLES = 10_000;

type Sizes = Record<string, string[]>;

/** The colours of a ColorBrewer name or of a list of CSS colours, as `#rrggbb`. */
export function readPalette(
  scheme: string | readonly string[],
): { name: string; colors: string[] } {
  const brewer = typeof scheme === "string" && brewerPalette(scheme);
  if (brewer) return brewer;
  // A comma inside rgb(…) does not end a colour.
  const items = typeof scheme === "string" ? scheme.split(/,(?![^(]*\))/) : scheme;
  const colors = items.map((item, index) => {
    const hex = typeof item === "string" && parseColor(item);
    if (hex) return hex;
    throw new ClarifyError(
      items.length > 1
        ? `colour ${index + 1} of the colour scheme, ${shown(item)}, is not a CSS colour ` +
          'such as "#0072b2" or "teal"'
        : `unknown colour scheme ${shown(item)}: use lab, rgb, gray, a ColorBrewer name such as ` +
          'dark28 or Accent_8, or a list of CSS colours such as "#0072b2,orange"',
    );
  });
  if (!colors.length) throw new ClarifyError("the colour scheme is an empty list: give it colours");
  return { name: colors.join(), colors };
}

/** Reads `dark28`, `Dark2_8` and `Dark2`, the last as the largest size. */
function brewerPalette(text: string): { name: string; colors: string[] } | undefined {
  const key = text.toLowerCase().replace(/^(colorbrewer)?[_/]?|[_ /-]/g, "");
  for (const [family, sizes] of Object.entries(colorbrewer) as [string, Sizes][]) {
    const size = key.slice(family.length);
    if (!key.startsWith(family.toLowerCase()) || !/^\d*$/.test(size) || !sizes[3]) continue;
    if (!size && parseColor(key)) continue;
    const known = Object.keys(sizes), chosen = size || known[known.length - 1];
    if (sizes[chosen]) return { name: `${family}_${chosen}`, colors: sizes[chosen] };
    throw new ClarifyError(
      `ColorBrewer's ${family} has ${known[0]} to ${known[known.length - 1]} colours, not ${size}`,
    );
  }
}

/** The distinct hex colours among evenly spaced samples of a palette's path in Lab, in order. */
export function interpolate(colors: readonly string[], order: "given" | "shortest"): string[] {
  const labs = colors.map(hexToLab);
  const path = order === "shortest" ? shortestPath(labs) : labs;
  const step = pathLength(path) / (SAMPLES - 1);
  const samples = new Set([labToHex(path[0])]);
  let ahead = 0; // how far into the next leg its first sample lies
  for (let leg = 1; leg < path.length && step > 0; leg++) {
    const [from, to] = [path[leg - 1], path[leg]];
    const length = distance(from, to, 3);
    for (; ahead < length; ahead += step) {
      samples.add(labToHex(from.map((start, axis) => start + (to[axis] - start) * ahead / length)));
    }
    samples.add(labToHex(to));
    ahead -= length;
  }
  return [...samples];
}

export function pathLength(path: readonly Point[]): number {
  return path.slice(1).reduce((sum, point, index) => sum + distance(path[index], point, 3), 0);
}

/** The shortest path through the points: exact up to 12, ColorBrewer's most, and by 2-opt beyond. */
export function shortestPath(points: readonly Point[]): Point[] {
  return points.length <= 12 ? heldKarp(points) : twoOpt(points);
}

function heldKarp(points: readonly Point[]): Point[] {
  const count = points.length, all = (1 << count) - 1;
  // Entry `set * count + end` is for the shortest path through `set` that stops at `end`.
  const length = new Float64Array((all + 1) * count).fill(Infinity);
  const before = new Int8Array(length.length).fill(-1);
  points.forEach((_, start) => length[(1 << start) * count + start] = 0);
  for (let entry = count; entry < length.length; entry++) {
    const set = Math.floor(entry / count), end = entry % count;
    for (let next = 0; next < count && length[entry] < Infinity; next++) {
      const longer = (set | 1 << next) * count + next;
      const total = length[entry] + distance(points[end], points[next], 3);
      if (set >> next & 1 || total >= length[longer]) continue;
      length[longer] = total;
      before[longer] = end;
    }
  }
  const whole = length.subarray(all * count), path: Point[] = [];
  for (let set = all, end = whole.indexOf(Math.min(...whole)); end >= 0;) {
    path.push(points[end]);
    [set, end] = [set & ~(1 << end), before[set * count + end]];
  }
  return path;
}

function twoOpt(points: readonly Point[]): Point[] {
  const path = [...points];
  const leg = (a: number, b: number): number =>
    a < 0 || b >= path.length ? 0 : distance(path[a], path[b], 3);
  for (let shorter = true; shorter;) {
    shorter = false;
    for (let from = 0; from < path.length; from++) {
      for (let to = from + 1; to < path.length; to++) {
        const gain = leg(from - 1, from) + leg(to, to + 1) - leg(from - 1, to) - leg(from, to + 1);
        if (gain < 1e-9) continue;
        path.splice(from, to - from + 1, ...path.slice(from, to + 1).reverse());
        shorter = true;
      }
    }
  }
  return path;
}
