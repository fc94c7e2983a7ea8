/**
 * In a short list every move is a jump, which annealing handles badly. This tabu search asks for just
 * more than the least distance so far, and moves the nodes that fall short until none does.
 */
import { type Random, randomIndex } from "../../model/random.ts";
import { distance, type Point } from "../../model/space.ts";
import type { Component } from "../../model/components.ts";
import { degree, score } from "../../model/conflict_graph.ts";

/** How often a node jumps to any member, to leave a colouring in which every move looks bad. */
const NOISE = 0.05;

/** A node that takes a member may not take it again for up to this many steps. */
const TENURE = 10;

/** Returns a colouring whose least weighted distance is at least that of `start`. */
export function searchList(
  { graph, pins }: Pick<Component, "graph" | "pins">,
  { members, dimensions }: { members: readonly Point[]; dimensions: number },
  start: readonly Point[],
  { work, enough, random }: { work: number; enough: number; random: Random },
): Point[] {
  const { size, offsets, neighbors, weights } = graph, count = members.length;
  const known = new Map<Point, Float64Array>();
  const rowOf = (point: Point): Float64Array =>
    known.get(point) ??
      known.set(point, Float64Array.from(members, (m) => distance(point, m, dimensions))).get(
        point,
      )!;
  const points = [...start], rows = points.map(rowOf);
  const shortfalls = new Int32Array(count), bannedUntil = new Int32Array(size * count);
  /** Every free node that falls short, and some that did. */
  const suspects: number[] = [], listed = new Uint8Array(size);
  let best = points, least = 0;

  const weightAt = (at: number): number => weights ? weights[at] : 1;
  const isShort = (node: number, at: number): boolean =>
    weightAt(at) * distance(points[node], points[neighbors[at]], dimensions) <= least;

  function suspect(node: number): void {
    if (!listed[node] && !pins?.[node]) suspects.push(node);
    listed[node] = 1;
  }

  /** Puts under suspicion both ends of each of a node's short pairs, and says whether it has one. */
  function inspect(node: number): boolean {
    let short = false;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (!isShort(node, at)) continue;
      suspect(neighbors[at]);
      short = true;
    }
    if (short) suspect(node);
    work -= 20 + 4 * degree(graph, node);
    return short;
  }

  /** The member that leaves a node the fewest short pairs, of those that are not banned. */
  function bestMember(node: number, step: number): number {
    shortfalls.fill(0);
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const row = rows[neighbors[at]], reach = least / weightAt(at) * (1 + 1e-12);
      for (let member = 0; member < count; member++) shortfalls[member] += +(row[member] <= reach);
    }
    work -= count * (2 + degree(graph, node)) / 2;
    let chosen = -1, fewest = Infinity, ties = 0;
    for (let member = 0; member < count; member++) {
      const short = shortfalls[member];
      if (short > fewest || (short > 0 && bannedUntil[node * count + member] > step)) continue;
      ties = short < fewest ? 1 : ties + 1;
      if (random() * ties < 1) chosen = member;
      fewest = short;
    }
    return chosen < 0 || (fewest > 0 && random() < NOISE) ? randomIndex(random, count) : chosen;
  }

  for (let step = 1;; step++) {
    if (!suspects.length) {
      best = [...points];
      least = score(graph, { dimensions }, points).least;
      if (least >= enough) return best;
      for (let node = 0; node < size; node++) inspect(node);
    }
    if (work <= 0) return best;
    const place = randomIndex(random, suspects.length), node = suspects[place];
    if (inspect(node)) {
      const member = bestMember(node, step);
      bannedUntil[node * count + member] = step + randomIndex(random, TENURE);
      rows[node] = rowOf(points[node] = members[member]);
      if (inspect(node)) continue;
    }
    listed[node] = 0;
    suspects[place] = suspects[suspects.length - 1];
    suspects.pop();
  }
}
