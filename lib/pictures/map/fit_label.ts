/** Finds the place and size of a region's name. */
import polylabel from "polylabel";
import { boundsOf, covers, type Position, type Ring, signedArea } from "../../model/region.ts";
import { LINE_HEIGHT, type Words } from "./svg.ts";

const FONT_SIZES = [24, 20, 17, 14, 12, 10, 9, 8];

/** Where a name does not fit in the middle, this many places across and down are tried. */
const GRID = 15;

/** An outline is thinned to a point for about this many pixels, which a label cannot tell. */
const DETAIL = 1;

/** In degrees, clockwise: the slants that are tried for a name that does not fit level. */
const SLANTS = [-30, 30, -45, 45, -60, 60, -75, 75, -90];

/** A name, and the region that it should fit in. */
export interface Fitting {
  name: string;
  rings: Ring[];
  /** In pixels: the largest that the letters may be. */
  largest: number;
  /** Gives the rings of what may be drawn over the region. */
  covering(): Ring[];
  /** The width of a line of text, as a multiple of its size. */
  lineWidth(line: string): number;
}

/**
 * The name at the largest size that fits in the region, as near as it can be to the point that is
 * farthest from the border.
 */
export function fitLabel(fitting: Fitting): Words | undefined {
  const { name, rings, largest, covering, lineWidth } = fitting;
  const sizes = FONT_SIZES.filter((size) => size <= largest);
  const widthOf = (lines: string[]): number => Math.max(...lines.map(lineWidth));
  const wraps = wrapsOf(name);
  const smallest = FONT_SIZES[FONT_SIZES.length - 1];
  const main = largestOf(rings);
  const [left, top, right, bottom] = boundsOf([main]);
  const narrowest = smallest * Math.min(...wraps.map(widthOf));
  if (bottom - top < smallest || right - left < narrowest) return undefined;

  const meetsMain = (ring: Ring): boolean => {
    const box = boundsOf([ring]);
    return box[0] < right && box[2] > left && box[1] < bottom && box[3] > top;
  };
  const own = [main, ...rings.filter((ring) => ring !== main && meetsMain(ring))].map(thinned);
  const others = covering().filter(meetsMain).map(thinned);
  const borders = [...own, ...others];
  const isVisible = (x: number, y: number): boolean =>
    covers(own, x, y) && !others.some((ring) => covers([ring], x, y));

  const [middleX, middleY] = middleOf(own);
  const places = [[middleX, middleY]];
  for (let column = 1; column <= GRID; column++) {
    for (let row = 1; row <= GRID; row++) {
      const x = left + (right - left) * column / (GRID + 1);
      places.push([x, top + (bottom - top) * row / (GRID + 1)]);
    }
  }
  const offCentre = ([x, y]: Position): number => Math.hypot((x - middleX) / 2, y - middleY);
  const visible = places.filter(([x, y]) => isVisible(x, y));
  visible.sort((a, b) => offCentre(a) - offCentre(b));

  // A name looks best in the middle, so it is moved only if no large size fits there.
  for (const tried of [visible.slice(0, 1), visible]) {
    for (const size of tried === visible ? sizes : sizes.slice(0, 3)) {
      for (const lines of wraps) {
        const across = size * widthOf(lines) / 2 + 1;
        const up = size * (LINE_HEIGHT * lines.length - 0.2) / 2;
        const place = tried.find(([x, y]) => boxFits(borders, x, y, across, up));
        if (place) return { lines, x: place[0], y: place[1], size };
      }
    }
  }
  return undefined;
}

/** The name written along a long and narrow region, at the least slant that fits. */
export function fitSlantedLabel(fitting: Fitting): Words | undefined {
  const rings = fitting.rings.map(thinned);
  for (const slant of SLANTS) {
    const levelled = (ring: Ring): Ring => ring.map((point) => turned(point, -slant));
    const covering = (): Ring[] => fitting.covering().map(levelled);
    const label = fitLabel({ ...fitting, rings: rings.map(levelled), covering });
    if (!label) continue;
    const [x, y] = turned([label.x, label.y], slant);
    return { ...label, x, y, slant };
  }
  return undefined;
}

function turned([x, y]: Position, degrees: number): Position {
  const cos = Math.cos(degrees * Math.PI / 180), sin = Math.sin(degrees * Math.PI / 180);
  return [x * cos - y * sin, x * sin + y * cos];
}

/** A point well inside the largest part of a region. */
export function heartOf(rings: readonly Ring[]): Position {
  return polylabel([largestOf(rings) as number[][]], 0.5);
}

/** The centre of the first ring's box if it has nearly the most room, or else the roomiest point. */
function middleOf(rings: Ring[]): Position {
  // Words are wider than they are tall, so room is measured in a narrowed shape.
  const roomiest = polylabel(rings.map((ring) => ring.map(([x, y]) => [x / 2, y])), 0.5);
  const [left, top, right, bottom] = boundsOf([rings[0]]);
  const x = (left + right) / 2, y = (top + bottom) / 2;
  const room = 0.6 * roomiest.distance;
  const isRoomy = covers(rings, x, y) && boxFits(rings, x, y, 2 * room, room);
  return isRoomy ? [x, y] : [2 * roomiest[0], roomiest[1]];
}

function largestOf(rings: readonly Ring[]): Ring {
  const areas = rings.map((ring) => Math.abs(signedArea(ring)));
  const largest = areas.reduce((most, area) => Math.max(most, area), 0);
  return rings[areas.indexOf(largest)] ?? [];
}

function thinned(ring: Ring): Ring {
  let last = ring[0];
  return ring.filter((point, at) => {
    if (at > 0 && Math.abs(point[0] - last[0]) + Math.abs(point[1] - last[1]) < DETAIL) {
      return false;
    }
    last = point;
    return true;
  });
}

/** The name on one line, on two and on three, as far as it has spaces and hyphens to break at. */
function wrapsOf(name: string): string[][] {
  const breaks = [...name.matchAll(/(?<=\S)( (?=\S)|-(?=\p{L}))/gu)].map(({ index }) => index + 1);
  const breakNear = (share: number): number => {
    const distance = (at: number): number => Math.abs(at - share * name.length);
    return breaks.reduce((best, at) => distance(at) < distance(best) ? at : best);
  };
  const brokenAt = (...cuts: number[]): string[] =>
    [0, ...cuts].map((from, line) => name.slice(from, cuts[line]).trimEnd());
  if (breaks.length === 0) return [[name]];
  const wraps = [[name], brokenAt(breakNear(1 / 2))];
  const first = breakNear(1 / 3), second = breakNear(2 / 3);
  return first < second ? [...wraps, brokenAt(first, second)] : wraps;
}

/** Whether no border enters the box that reaches `across` and `up` from x, y. */
function boxFits(rings: Ring[], x: number, y: number, across: number, up: number): boolean {
  for (const ring of rings) {
    for (let at = 0; at < ring.length; at++) {
      const a = ring[at], b = ring[(at + 1) % ring.length];
      if (Math.min(a[0], b[0]) > x + across || Math.max(a[0], b[0]) < x - across) continue;
      if (Math.min(a[1], b[1]) > y + up || Math.max(a[1], b[1]) < y - up) continue;
      const dx = b[0] - a[0], dy = b[1] - a[1];
      const offLine = Math.abs(dx * (y - a[1]) - dy * (x - a[0]));
      if (offLine <= Math.abs(dx) * up + Math.abs(dy) * across) return false;
    }
  }
  return true;
}
