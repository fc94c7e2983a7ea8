/**
 * Sweeps stop when no single node can do better. Annealing goes on from there: it asks for a little
 * more than the least distance, and lets all the nodes that fall short push each other apart.
 */
import { type Random, randomIndex } from "../../model/random.ts";
import { type ColorSpace, distance, type Point, sideOf } from "../../model/space.ts";
import type { Component } from "../../model/components.ts";
import { degree } from "../../model/conflict_graph.ts";
import { searchList } from "./list_search.ts";
import { PackedPoints } from "./packed_points.ts";

const ROUNDS = 40;

/** First temperatures: one that melts a colouring, and one that only shakes it. */
export const MELT = 0.003, SHAKE = 0.0003;

export interface AnnealOptions {
  /** How many moves to try in all. */
  moves: number;
  /** The first temperature. */
  heat: number;
  /** The search ends once the least distance reaches this. */
  enough?: number;
  random: Random;
}

/** Returns a colouring whose least weighted distance is at least that of `start`. */
export function anneal(
  { graph, pins }: Pick<Component, "graph" | "pins">,
  space: ColorSpace,
  start: readonly Point[],
  { moves, heat, enough = Infinity, random }: AnnealOptions,
): Point[] {
  const { size, offsets, neighbors, weights } = graph, { dimensions, members } = space;
  if (members) {
    const work = moves * (100 + 2 * neighbors.length / size);
    const apart = (a: Point, b: Point): number => distance(a, b, dimensions);
    return searchList({ graph, pins }, { members, apart }, start, { work, enough, random }).points;
  }
  const side = sideOf(space.root, dimensions);
  const points = [...start], packed = new PackedPoints(points, dimensions);
  /** Each node's squared weighted distance to its nearest neighbour, as last measured. */
  const gaps = new Float64Array(size);
  // Which arrangement a run settles in depends on how hard it is squeezed, so runs differ in that.
  const squeeze = 1.04 + 0.21 * random();
  let best = [...start], bestLeast = measure(), target = 0;

  function measure(): number {
    gaps.fill(Infinity);
    let least = Infinity;
    for (let node = 0; node < size; node++) {
      measurePairsOf(node);
      if (gaps[node] < least) least = gaps[node];
    }
    return Math.sqrt(least);
  }

  function measurePairsOf(node: number): void {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const other = neighbors[at];
      if (other < node) continue;
      const gap = packed.squared(node, other) * (weights ? weights[at] * weights[at] : 1);
      if (gap < gaps[node]) gaps[node] = gap;
      if (gap < gaps[other]) gaps[other] = gap;
    }
  }

  /** The sum of the squared shares by which a node's distances fall short, up to past `limit`. */
  function strain(node: number, limit: number): number {
    const goal = target * target, end = offsets[node + 1];
    let sum = 0;
    for (let at = offsets[node]; at < end; at++) {
      const gap = packed.squared(node, neighbors[at]) * (weights ? weights[at] * weights[at] : 1);
      if (gap >= goal) continue;
      const short = 1 - Math.sqrt(gap / goal);
      if ((sum += short * short) > limit) break;
    }
    return sum;
  }

  const anyNeighbor = (node: number): number =>
    neighbors[offsets[node] + randomIndex(random, degree(graph, node))];
  const place = (node: number, point: Point): void => packed.set(node, points[node] = point);

  function nudged(point: Point, longest: number): Point {
    const step = Math.min(2 * target, side) * 0.01 * (longest / 0.01) ** random();
    const position = [];
    for (let i = 0; i < dimensions; i++) position.push(point[i] + step * (2 * random() - 1));
    return space.snap(position);
  }

  /** Swaps a node's point with a neighbour's, jumps or nudges it; and takes back a bad move. */
  function tryMove(node: number, temperature: number, longest: number): void {
    const kind = random(), old = points[node];
    let limit = strain(node, Infinity) - temperature * Math.log(1 - random());
    if (kind < 0.06) {
      const other = anyNeighbor(node);
      if (pins?.[other]) return;
      limit += strain(other, Infinity);
      place(node, points[other]);
      place(other, old);
      if (strain(node, limit) + strain(other, limit) <= limit) return;
      place(other, points[node]);
    } else {
      place(node, kind < 0.2 ? space.random(random) : nudged(old, longest));
      if (strain(node, limit) <= limit) return;
    }
    place(node, old);
  }

  for (let round = 0, least = bestLeast; round < ROUNDS && bestLeast < enough; round++) {
    const late = Math.max(0, 2 * round / ROUNDS - 1); // 0 for the first half, then rising to 1
    // Ask for more than the best at first, then close in on what has been reached.
    if (!late) target = squeeze * bestLeast || 0.05 * side * (weights?.[0] ?? 1);
    else target = least >= target ? 1.005 * least : least + 0.8 * (target - least);
    const temperature = heat * (late ? 0.05 * 1e-3 ** late : 0.05 ** (2 * round / ROUNDS));
    const pressed: number[] = [];
    for (let node = 0; node < size; node++) {
      if (!pins?.[node] && gaps[node] < target * target) pressed.push(node);
    }
    for (let move = 0; move < moves / ROUNDS && pressed.length; move++) {
      let node = pressed[randomIndex(random, pressed.length)];
      if (random() < 0.3) node = anyNeighbor(node);
      if (!pins?.[node]) tryMove(node, temperature, 0.3 * 0.08 ** late);
    }
    least = measure();
    if (least > bestLeast) [best, bestLeast] = [[...points], least];
  }
  return best;
}
