import { boldWidth } from "../../text/width.ts";
import polylabel from "polylabel";
import { flatten } from "../../maps/projection.ts";
import { boundsOf, type Coordinates, type Region, type Ring } from "../../model/region.ts";
import { LINE_HEIGHT, type MapLabel, type MapPicture } from "./svg.ts";

const PICTURE_SIZE = 1200, FONT_SIZES = [14, 12, 10, 8];

/** The picture of a real map, with each name that fits inside its region. */
export function regionsPicture(regions: readonly Region[], coordinates: Coordinates): MapPicture {
  const flat = flatten(regions, coordinates, PICTURE_SIZE), names = regions.map(({ name }) => name);
  const labels = flat.shapes.flatMap((rings, region) =>
    regions[region].unnamed ? [] : fitLabel(rings, names[region], region)
  );
  return { ...flat, names, labels };
}

/** The name at the largest size that fits, at the point that is farthest from the border. */
function fitLabel(rings: Ring[], name: string, region: number): MapLabel[] {
  const sized = rings.map((ring) => {
    const [left, top, right, bottom] = boundsOf([ring]);
    return { ring, width: right - left, height: bottom - top };
  }).sort((a, b) => b.width * b.height - a.width * a.height);
  const wraps = [[name], ...inTwoLines(name)];
  const widthOf = (lines: string[]): number => Math.max(...lines.map(boldWidth));
  const smallest = FONT_SIZES[FONT_SIZES.length - 1];
  const [main] = sized;
  if (!main || main.height < smallest || main.width < smallest * widthOf(wraps.at(-1)!)) return [];

  // Words are wider than they are tall, so look for the roomiest point of a narrowed shape.
  const [halfX, y] = polylabel(sized.map(({ ring }) => ring.map(([x, y]) => [x / 2, y])), 0.5);
  const x = 2 * halfX;
  for (const size of FONT_SIZES) {
    const lines = wraps.find((lines) =>
      boxFits(rings, x, y, size * widthOf(lines) / 2 + 1, size * LINE_HEIGHT * lines.length / 2)
    );
    if (lines) return [{ lines, x, y, size, region }];
  }
  return [];
}

/** The name broken at the space nearest its middle, if it has one. */
function inTwoLines(name: string): string[][] {
  const offCentre = (at: number): number => Math.abs(at - name.length / 2);
  const spaces = [...name.matchAll(/ /g)].map(({ index }) => index);
  return spaces.sort((a, b) => offCentre(a) - offCentre(b)).slice(0, 1)
    .map((at) => [name.slice(0, at), name.slice(at + 1)]);
}

/** Whether no border enters the box that reaches `across` and `up` from x, y. */
function boxFits(rings: Ring[], x: number, y: number, across: number, up: number): boolean {
  return rings.every((ring) =>
    ring.every(([ax, ay], at) => {
      const [bx, by] = ring[(at + 1) % ring.length], dx = bx - ax, dy = by - ay;
      return Math.min(ax, bx) > x + across || Math.max(ax, bx) < x - across ||
        Math.min(ay, by) > y + up || Math.max(ay, by) < y - up ||
        Math.abs(dx * (y - ay) - dy * (x - ax)) > Math.abs(dx) * up + Math.abs(dy) * across;
    })
  );
}
