import Flatbush from "flatbush";
import { flatten } from "../../maps/projection.ts";
import {
  type Bounds,
  boundsOf,
  type Coordinates,
  type Region,
  type Ring,
  signedArea,
} from "../../model/region.ts";
import { fitLabel } from "./fit_label.ts";
import type { MapPicture } from "./svg.ts";

/** The picture of a real map, with each name that fits inside its region. */
export function regionsPicture(regions: readonly Region[], coordinates: Coordinates): MapPicture {
  const flat = flatten(regions, coordinates);
  const { shapes } = flat;
  const names = regions.map(({ name }) => name);
  const areas = shapes.map(areaOf);
  // Small regions are drawn last, so that none is hidden by one that it lies in.
  const order = [...shapes.keys()].sort((a, b) => areas[b] - areas[a]);
  const over = regionsOver(shapes, order);
  const labels = shapes.flatMap((rings, region) => {
    const covering = (): Ring[] => over(region).flatMap((other) => shapes[other]);
    const label = !regions[region].unnamed && fitLabel(names[region], rings, covering);
    return label ? [{ ...label, region }] : [];
  });
  return { ...flat, names, labels, order };
}

/** The area inside a shape's rings. Holes are not taken off, since what lies in one is smaller. */
function areaOf(rings: readonly Ring[]): number {
  return rings.reduce((sum, ring) => sum + Math.abs(signedArea(ring)), 0);
}

/** Gives, for a region, those that are drawn later and whose boxes meet its own. */
function regionsOver(shapes: Ring[][], order: number[]): (region: number) => number[] {
  if (shapes.length === 0) return () => [];
  const boxes: Bounds[] = shapes.map(boundsOf);
  const index = new Flatbush(order.length);
  const turns = new Int32Array(order.length);
  order.forEach((region, turn) => {
    index.add(...boxes[region]);
    turns[region] = turn;
  });
  index.finish();
  return (region) =>
    index.search(...boxes[region]).filter((turn) => turn > turns[region]).map((turn) =>
      order[turn]
    );
}
