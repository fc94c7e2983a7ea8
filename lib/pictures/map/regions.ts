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
import { seaLabels } from "./sea_labels.ts";
import type { MapPicture } from "./svg.ts";

/** On a map of more regions than this, names in the sea would be clutter. */
const MOST_FOR_SEA_LABELS = 300;

/** In square pixels: a smaller region cannot be seen, and gets no name in the sea. */
const LEAST_AREA = 30;

/** The picture of a real map, with each name that fits inside its region or, `inSea`, beside it. */
export function regionsPicture(
  regions: readonly Region[],
  coordinates: Coordinates,
  inSea = false,
): MapPicture {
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
  const picture = { ...flat, names, labels, order };
  if (!inSea || regions.length > MOST_FOR_SEA_LABELS) return picture;

  const labelled = new Set(labels.map(({ region }) => region));
  const wanted = order.filter((region) =>
    !labelled.has(region) && !regions[region].unnamed && areas[region] >= LEAST_AREA
  );
  return { ...picture, seaLabels: seaLabels(flat, names, wanted) };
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
