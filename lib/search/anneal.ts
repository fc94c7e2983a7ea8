/**
 * Sweeps stop when no single node can do better. Annealing goes on from there: it asks for a little
 * more than the least distance, and lets all the nodes that fall short push each other apart.
 */
import { type Random, randomIndex } from "../random.ts";
import { type ColorSpace, distance, type Point, sideOf } from "../spaces/space.ts";
import type { Component } from "./components.ts";
import { degree, nearest, score } from "./graph.ts";

const ROUNDS = 40;

export interface AnnealOptions {
  /** How many moves to try in all. */
  moves: number;
  /** The first temperature: 0.02 melts a colouring, and 0.001 only shakes it. */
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
  const { size, offsets, neighbors, weights } = graph, { dimensions } = space;
  const side = sideOf(space.root, dimensions), points = [...start];
  let best = [...start], bestLeast = score(graph, space, start).least;
  let target = 0;

  /** The sum of the squared shares by which a node's distances fall short of the target. */
  function strain(node: number): number {
    const point = points[node];
    let sum = 0;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const apart = distance(point, points[neighbors[at]], dimensions);
      const short = target - (weights ? weights[at] * apart : apart);
      if (short > 0) sum += short * short;
    }
    return sum / (target * target);
  }

  const anyNeighbor = (node: number): number =>
    neighbors[offsets[node] + randomIndex(random, degree(graph, node))];

  function nudged(point: Point, longest: number): Point {
    const step = side * 0.002 * (longest / 0.002) ** random();
    const position = [];
    for (let i = 0; i < dimensions; i++) position.push(point[i] + step * (2 * random() - 1));
    return space.snap(position);
  }

  /** Swaps a node's point with a neighbour's, jumps or nudges it; and takes back a bad move. */
  function tryMove(node: number, temperature: number, longest: number): void {
    const kind = random(), old = points[node];
    const allowance = -temperature * Math.log(1 - random());
    if (kind < 0.06) {
      const other = anyNeighbor(node), before = strain(node) + strain(other);
      if (pins?.[other]) return;
      [points[node], points[other]] = [points[other], old];
      if (strain(node) + strain(other) <= before + allowance) return;
      points[other] = points[node];
    } else {
      const before = strain(node);
      points[node] = kind < 0.2 || space.members ? space.random(random) : nudged(old, longest);
      if (strain(node) <= before + allowance) return;
    }
    points[node] = old;
  }

  for (let round = 0, least = bestLeast; round < ROUNDS && bestLeast < enough; round++) {
    const late = Math.max(0, 2 * round / ROUNDS - 1); // 0 for the first half, then rising to 1
    // Ask for a fifth more than the best at first, then close in on what has been reached.
    if (!late) target = 1.2 * bestLeast || 0.05 * side * (weights?.[0] ?? 1);
    else target = least >= target ? 1.005 * least : least + 0.75 * (target - least);
    const temperature = heat * (late ? 0.05 * 1e-4 ** late : 0.05 ** (2 * round / ROUNDS));
    const pressed: number[] = [];
    for (let node = 0; node < size; node++) {
      if (!pins?.[node] && nearest(graph, space, points, node) < target) pressed.push(node);
    }
    for (let move = 0; move < moves / ROUNDS && pressed.length; move++) {
      let node = pressed[randomIndex(random, pressed.length)];
      if (random() < 0.3) node = anyNeighbor(node);
      if (!pins?.[node]) tryMove(node, temperature, 0.2 * 0.05 ** late);
    }
    least = score(graph, space, points).least;
    if (least > bestLeast) [best, bestLeast] = [[...points], least];
  }
  return best;
}
