/**
 * Algorithm 2 made fast. It returns the very point that `embedOneNode` returns, but it bounds a cell
 * by its tight box, goes depth first, starts from a known value, merges equal neighbours, and drops
 * the neighbours that cannot be nearest anywhere in a cell.
 */
import type { ColorSpace, Point } from "../../model/space.ts";
import { CellTable, VIEW_STRIDE } from "./cell_table.ts";
import type { ConflictGraph } from "../../model/conflict_graph.ts";

/** A fine search of a box never stops finding new cells; past this many, the table starts afresh. */
const MOST_CELLS = 400_000;

/** Cells within rounding error of the best are kept, since they may tie with it. */
const ROUNDING = 1 - 1e-9;

/** Numbers for each site: x, y, z, the weight squared, the weight, and its view's place in a cell. */
const SITE = 6;

/** Finds the best place for one node. */
export interface Embedder {
  /** About how many distances it has taken so far: a measure of time that repeats. */
  work: number;
  /** The best place for a node among its neighbours' points, if its value is `floor` or more. */
  embed(
    graph: ConflictGraph,
    points: readonly Point[],
    node: number,
    floor?: number,
  ): { point: Point; value: number } | undefined;
}

export class FastEmbedder implements Embedder {
  work = 0;
  private table: CellTable;
  /** One site for each view of each distinct neighbour. */
  private sites = new Float64Array(SITE * 64);
  private readonly siteOf = new Map<Point, number>();
  /** A stack of lists, one for each level of the descent: the sites that can be nearest there. */
  private live = new Int32Array(1024);
  /** The squared bounds of the children at each level of the descent. */
  private bounds = new Float64Array(8 * 16);
  private best = -1;
  private bestValue = 0.5;
  /** A cell whose squared bound is below this is pruned. */
  private cutoff = 0.5;

  constructor(private readonly space: ColorSpace, private readonly accuracy: number) {
    this.table = new CellTable(space, accuracy);
  }

  embed(
    graph: ConflictGraph,
    points: readonly Point[],
    node: number,
    floor = 0,
  ): { point: Point; value: number } | undefined {
    if (this.table.cells.length > MOST_CELLS) this.table = new CellTable(this.space, this.accuracy);
    const count = this.gather(graph, points, node);
    this.best = -1;
    this.bestValue = floor;
    this.cutoff = floor * floor * ROUNDING;
    this.visit(0, Infinity, 0, count, 0);
    if (this.best < 0) return undefined;
    return { point: this.table.cells[this.best].center, value: this.bestValue };
  }

  /** Turns a node's neighbours into sites, all of them live. Returns how many there are. */
  private gather(graph: ConflictGraph, points: readonly Point[], node: number): number {
    const { offsets, neighbors, weights } = graph, { dimensions } = this.space, { siteOf } = this;
    const views = this.table.stride / VIEW_STRIDE, degree = offsets[node + 1] - offsets[node];
    if (this.sites.length < SITE * views * degree) {
      this.sites = new Float64Array(2 * SITE * views * degree);
      this.live = new Int32Array(Math.max(this.live.length, 8 * views * degree));
    }
    const { sites, live } = this;
    const merging = degree > 4; // for fewer, looking costs more than it saves
    if (merging) siteOf.clear();
    let count = 0;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const point = points[neighbors[at]], weight = weights ? weights[at] : 1;
      if (merging) {
        const twin = siteOf.get(point);
        if (twin !== undefined && sites[twin + 4] <= weight) continue;
        siteOf.set(point, SITE * count);
      }
      for (let view = 0; view < views; view++) {
        const site = live[count] = SITE * count++, first = view * dimensions;
        sites[site] = point[first];
        sites[site + 1] = dimensions > 1 ? point[first + 1] : 0;
        sites[site + 2] = dimensions > 2 ? point[first + 2] : 0;
        sites[site + 3] = weight * weight;
        sites[site + 4] = weight;
        sites[site + 5] = view * VIEW_STRIDE;
      }
    }
    this.work += degree;
    return count;
  }

  /** Searches a cell whose squared bound is `bound`. Its parent's live sites are `from` to `to`. */
  private visit(cell: number, bound: number, from: number, to: number, depth: number): void {
    const { table } = this;
    if (table.children.data[2 * cell] < 0) table.expand(cell);
    const first = table.children.data[2 * cell], count = table.children.data[2 * cell + 1] - first;
    this.tryCenter(cell, from, to);
    if (count === 0) return;
    const end = this.keepLive(cell, bound, from, to), level = 8 * depth;
    this.work += (count + 1) * (end - to);
    if (this.bounds.length <= level) this.bounds = doubled(this.bounds, Float64Array);
    let waiting = 0;
    for (let child = 0; child < count; child++) {
      if ((this.bounds[level + child] = this.boundOf(first + child, to, end)) >= 0) waiting++;
    }
    for (; waiting > 0; waiting--) {
      const { bounds } = this;
      let top = 0;
      for (let child = 1; child < count; child++) {
        if (bounds[level + child] > bounds[level + top]) top = child;
      }
      const topBound = bounds[level + top];
      if (topBound < this.cutoff) return;
      bounds[level + top] = -1;
      this.visit(first + top, topBound, to, end, depth + 1);
    }
  }

  /** Of equal values, keeps the one that the paper's first-in-first-out queue meets first. */
  private tryCenter(cell: number, from: number, to: number): void {
    const { sites, live, cutoff, table } = this;
    const geometry = table.geometry.data, base = cell * table.stride, turns = table.turns.data;
    let value = Infinity;
    for (let at = from; at < to; at++) {
      const site = live[at], g = base + sites[site + 5] | 0;
      const dx = geometry[g] - sites[site], dy = geometry[g + 1] - sites[site + 1];
      const dz = geometry[g + 2] - sites[site + 2], squared = dx * dx + dy * dy + dz * dz;
      if (sites[site + 3] * squared < cutoff) return;
      value = Math.min(value, sites[site + 4] * Math.sqrt(squared));
    }
    if (value < this.bestValue) return;
    if (value === this.bestValue && this.best >= 0 && turns[this.best] < turns[cell]) return;
    this.best = cell;
    this.bestValue = value;
    this.cutoff = value * value * ROUNDING;
  }

  /** Copies to `to` the sites that can be nearest somewhere in a cell, and returns where they end. */
  private keepLive(cell: number, bound: number, from: number, to: number): number {
    if (this.live.length < 2 * to - from) this.live = doubled(this.live, Int32Array);
    const { table, sites, live } = this;
    const geometry = table.geometry.data, base = cell * table.stride;
    let end = to;
    for (let at = from; at < to; at++) {
      const site = live[at], g = base + sites[site + 5] | 0;
      let x = Math.abs(sites[site] - geometry[g + 3]) - geometry[g + 6];
      let y = Math.abs(sites[site + 1] - geometry[g + 4]) - geometry[g + 7];
      let z = Math.abs(sites[site + 2] - geometry[g + 5]) - geometry[g + 8];
      // Twice the part above 0, with no branch to mispredict.
      x += Math.abs(x);
      y += Math.abs(y);
      z += Math.abs(z);
      live[end] = site;
      end += +(sites[site + 3] * (x * x + y * y + z * z) * (ROUNDING / 4) <= bound);
    }
    return end;
  }

  /** No point of a box is farther from a site than the box's opposite corner. Squared. */
  private boundOf(cell: number, from: number, to: number): number {
    const { sites, live, cutoff, table } = this;
    const geometry = table.geometry.data, base = cell * table.stride;
    let bound = Infinity;
    for (let at = from; at < to; at++) {
      const site = live[at], g = base + sites[site + 5] | 0;
      const dx = Math.abs(sites[site] - geometry[g + 3]) + geometry[g + 6];
      const dy = Math.abs(sites[site + 1] - geometry[g + 4]) + geometry[g + 7];
      const dz = Math.abs(sites[site + 2] - geometry[g + 5]) + geometry[g + 8];
      const far = sites[site + 3] * (dx * dx + dy * dy + dz * dz);
      if (far < cutoff) {
        // What prunes one child often prunes the next.
        live[at] = live[from];
        live[from] = site;
        return -1;
      }
      if (far < bound) bound = far;
    }
    return bound;
  }
}

function doubled<T extends Int32Array | Float64Array>(array: T, Storage: new (n: number) => T): T {
  const larger = new Storage(2 * array.length);
  larger.set(array);
  return larger;
}
