import { type Random, randomIndex } from "../../model/random.ts";
import type { ConflictGraph } from "../../model/conflict_graph.ts";

/** How many clashing nodes a step considers, so that a step costs no more on a large graph. */
const SAMPLE = 24;

/** How hard to try. A search takes what it spends from `work`. */
export interface Effort {
  work: number;
  /** Give up after this many steps a node without a new best. */
  patience: number;
}

/**
 * Tabu search for a colouring in `count` classes with the fewest clashes: neighbours in one class.
 * It leaves the best that it met in `classes`, and returns its number of clashes. A free node whose
 * class is −1 or too high gets one first. `fixed` nodes keep theirs, and with −1 clash with nothing.
 */
export function reduceClashes(
  { size, offsets, neighbors }: ConflictGraph,
  classes: Int32Array,
  count: number,
  effort: Effort,
  random: Random,
  fixed?: Uint8Array,
): number {
  const around = new Int32Array(size * count); // a node's neighbours in each class
  const bannedUntil = new Int32Array(size * count);
  const clashing = new Int32Array(size), slot = new Int32Array(size).fill(-1);
  let clashes = 0, clashingCount = 0;

  function refresh(node: number): void {
    const clash = classes[node] >= 0 && around[node * count + classes[node]] > 0 && !fixed?.[node];
    if (clash && slot[node] < 0) clashing[slot[node] = clashingCount++] = node;
    else if (!clash && slot[node] >= 0) {
      const last = clashing[--clashingCount];
      clashing[slot[last] = slot[node]] = last;
      slot[node] = -1;
    }
  }

  function move(node: number, to: number): void {
    const from = classes[node];
    clashes += around[node * count + to] - (from < 0 ? 0 : around[node * count + from]);
    classes[node] = to;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const neighbor = neighbors[at];
      if (from >= 0) around[neighbor * count + from]--;
      around[neighbor * count + to]++;
      if (classes[neighbor] === from || classes[neighbor] === to) refresh(neighbor);
    }
    refresh(node);
    effort.work -= 2 * (offsets[node + 1] - offsets[node]);
  }

  const start = classes.slice();
  classes.fill(-1);
  start.forEach((to, node) => to >= 0 && to < count && move(node, to));
  for (let node = 0; node < size; node++) {
    if (classes[node] >= 0 || fixed?.[node]) continue;
    const row = around.subarray(node * count, (node + 1) * count);
    move(node, row.indexOf(row.reduce((a, b) => Math.min(a, b))));
  }

  let fewest = clashes;
  const undo: number[] = []; // each node moved since the best colouring, and its class before
  for (let step = 1; clashingCount > 0 && count > 1 && effort.work > 0; step++) {
    if (undo.length > 2 * effort.patience * size) break;
    let bestNode = -1, bestClass = 0, bestChange = Infinity, ties = 0;
    const first = randomIndex(random, clashingCount), looked = Math.min(clashingCount, SAMPLE);
    for (let index = 0; index < looked; index++) {
      const node = clashing[(first + index) % clashingCount], row = node * count;
      const own = classes[node], now = around[row + own];
      for (let to = 0; to < count; to++) {
        const change = around[row + to] - now;
        if (change > bestChange || to === own) continue;
        if (bannedUntil[row + to] > step && clashes + change >= fewest) continue;
        ties = change < bestChange ? 1 : ties + 1;
        if (ties > 1 && random() * ties >= 1) continue;
        bestNode = node;
        bestClass = to;
        bestChange = change;
      }
    }
    effort.work -= 20 + looked * count;
    if (bestNode < 0) continue;
    // Now and then a long ban breaks the cycles that short ones leave the search in.
    const tenure = 0.6 * looked + randomIndex(random, random() < 0.02 ? 300 : 10);
    bannedUntil[bestNode * count + classes[bestNode]] = step + 1 + tenure;
    undo.push(bestNode, classes[bestNode]);
    move(bestNode, bestClass);
    if (clashes < fewest) {
      fewest = clashes;
      undo.length = 0;
    }
  }
  for (let at = undo.length - 2; at >= 0; at -= 2) classes[undo[at]] = undo[at + 1];
  return fewest;
}
