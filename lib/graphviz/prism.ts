/**
 * Removes overlaps between boxes and keeps the shape of their layout, by Gansner and Hu's PRISM
 * ("Efficient, proximity-preserving node overlap removal", 2010). Neighbouring boxes are joined by
 * struts, and those between overlapping boxes are lengthened, a little at a time.
 */
import { Delaunay } from "d3-delaunay";
import Flatbush from "flatbush";
import { seededRandom } from "../model/random.ts";

/** Boxes by their centres and sizes. */
export interface Boxes {
  x: Float64Array;
  y: Float64Array;
  width: Float64Array;
  height: Float64Array;
}

type Pair = [number, number];

interface Strut {
  ends: Pair;
  /** The factor by which it is to grow. */
  growth: number;
  weight: number;
}

const MOST_ROUNDS = 300;
const MOST_GROWTH = 1.5;
/** A strut aims a little past the length that it needs, since its neighbours hold it back. */
const OVERSHOOT = 1.03;
/** How much more a strut between overlapping boxes counts than one that only keeps the shape. */
const URGENCY = 100;
const SOLVER_STEPS = 60;

/** Moves the boxes until no two overlap. */
export function removeOverlaps(boxes: Boxes): void {
  if (boxes.x.length < 2) return;
  shake(boxes);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    let pairs = neighbors(boxes);
    // Listing every overlap is slow in a crowd, so it waits until few neighbours overlap.
    const crowded = pairs.filter((pair) => shortfall(boxes, pair) > 1.2).length > pairs.length / 20;
    if (!crowded) {
      const overlapping = overlaps(boxes);
      if (!overlapping.length) return;
      pairs = pairs.concat(overlapping);
    }
    const struts = pairs.map((pair) => strutBetween(boxes, pair));
    relax(boxes.x, struts);
    relax(boxes.y, struts);
  }
  const scale = overlaps(boxes).reduce((most, pair) => Math.max(most, shortfall(boxes, pair)), 1);
  for (const values of [boxes.x, boxes.y]) {
    values.forEach((value, at) => values[at] = scale * value);
  }
}

/** Boxes with one centre would have no direction in which to part. */
function shake({ x, y }: Boxes): void {
  const random = seededRandom(1);
  const taken = new Set<string>();
  for (let box = 0; box < x.length; box++) {
    while (taken.has(`${x[box]} ${y[box]}`)) {
      x[box] += random() - 0.5;
      y[box] += random() - 0.5;
    }
    taken.add(`${x[box]} ${y[box]}`);
  }
}

/** The factor by which the distance between two boxes must grow. Above 1, they overlap. */
function shortfall({ x, y, width, height }: Boxes, [a, b]: Pair): number {
  return Math.min(
    (width[a] + width[b]) / 2 / Math.abs(x[a] - x[b]),
    (height[a] + height[b]) / 2 / Math.abs(y[a] - y[b]),
  );
}

function neighbors({ x, y }: Boxes): Pair[] {
  const triangulation = Delaunay.from(x.keys(), (box) => x[box], (box) => y[box]);
  const pairs: Pair[] = [];
  for (let box = 0; box < x.length; box++) {
    for (const other of triangulation.neighbors(box)) if (other > box) pairs.push([box, other]);
  }
  return pairs;
}

function overlaps(boxes: Boxes): Pair[] {
  const { x, y, width, height } = boxes;
  const corners = (box: number): [number, number, number, number] => [
    x[box] - width[box] / 2,
    y[box] - height[box] / 2,
    x[box] + width[box] / 2,
    y[box] + height[box] / 2,
  ];
  const index = new Flatbush(x.length);
  for (const box of x.keys()) index.add(...corners(box));
  index.finish();
  const pairs: Pair[] = [];
  for (const box of x.keys()) {
    for (const other of index.search(...corners(box))) {
      if (other > box && shortfall(boxes, [box, other]) > 1) pairs.push([box, other]);
    }
  }
  return pairs;
}

function strutBetween(boxes: Boxes, ends: Pair): Strut {
  const [a, b] = ends;
  const needed = shortfall(boxes, ends);
  const growth = needed > 1 ? Math.min(OVERSHOOT * needed, MOST_GROWTH) : 1;
  const length = growth * Math.hypot(boxes.x[a] - boxes.x[b], boxes.y[a] - boxes.y[b]);
  return { ends, growth, weight: (needed > 1 ? URGENCY : 1) / Math.max(length, 1) ** 2 };
}

/**
 * Moves the boxes along one axis to where the struts are nearest their new lengths. That is a sparse
 * linear system, solved by conjugate gradients with each box scaled by the weight of its struts.
 */
function relax(values: Float64Array, struts: readonly Strut[]): void {
  const count = values.length;
  const force = new Float64Array(count);
  const stiffness = new Float64Array(count).fill(Number.MIN_VALUE);
  for (const { ends: [a, b], growth, weight } of struts) {
    const push = weight * (growth - 1) * (values[a] - values[b]);
    force[a] += push;
    force[b] -= push;
    stiffness[a] += weight;
    stiffness[b] += weight;
  }
  const strain = (): number => force.reduce((sum, push, at) => sum + push ** 2 / stiffness[at], 0);
  const direction = force.map((push, box) => push / stiffness[box]);
  const response = new Float64Array(count);
  let left = strain();
  const enough = left * 1e-6;
  for (let step = 0; step < SOLVER_STEPS && left > enough; step++) {
    response.fill(0);
    let resistance = 0;
    for (const { ends, weight } of struts) {
      const stretch = direction[ends[0]] - direction[ends[1]];
      response[ends[0]] += weight * stretch;
      response[ends[1]] -= weight * stretch;
      resistance += weight * stretch ** 2;
    }
    if (!(resistance > 0)) return;
    for (let box = 0; box < count; box++) {
      values[box] += left / resistance * direction[box];
      force[box] -= left / resistance * response[box];
    }
    const before = left;
    left = strain();
    for (let box = 0; box < count; box++) {
      direction[box] = force[box] / stiffness[box] + left / before * direction[box];
    }
  }
}
