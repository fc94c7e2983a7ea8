/** The test by which the spatial index passes over a box of segments. */

/** Directions from 0 to π fall in this many bins. A bin's axis u points along it, and v across. */
export const BINS = 12, BIN = Math.PI / BINS;

/** A box's numbers: its range in u and v, its range of directions, and its least edge size. */
export const LOW_U = 0, HIGH_U = 1, LOW_V = 2, HIGH_V = 3, LOW_TURN = 4, HIGH_TURN = 5, SIZE = 6;
export const STRIDE = 7;

/** One segment, seen in the frame of one bin. */
export class Probe {
  /** Larger edges than this are left to find it themselves. */
  size = NaN;
  /** Within the angle `narrow`, segments count when `near`; within `wide`, only when `touching`. */
  narrow = NaN;
  wide = NaN;
  near = NaN;
  touching = NaN;
  private turn = NaN;
  private slack = NaN;
  private lowU = NaN;
  private highU = NaN;
  private lowV = NaN;
  private highV = NaN;
  /** Its line: the points whose dot product with the normal is `offset`. */
  private normalU = NaN;
  private normalV = NaN;
  private offset = NaN;

  /** Takes the segment at `a`, whose direction is `turn` from a bin's own. */
  turnTo(ends: Float64Array, a: number, turn: number, cos: number, sin: number): void {
    const u0 = ends[a] * cos + ends[a + 1] * sin, u1 = ends[a + 2] * cos + ends[a + 3] * sin;
    const v0 = ends[a + 1] * cos - ends[a] * sin, v1 = ends[a + 3] * cos - ends[a + 2] * sin;
    this.turn = turn;
    // Directions repeat after π, so very wide angles would need two ranges: take them all.
    this.slack = Math.abs(turn) > Math.PI / 2 - BIN / 2 ? BIN : 0;
    this.lowU = Math.min(u0, u1);
    this.highU = Math.max(u0, u1);
    this.lowV = Math.min(v0, v1);
    this.highV = Math.max(v0, v1);
    this.normalU = -Math.sin(turn);
    this.normalV = Math.cos(turn);
    this.offset = u0 * this.normalU + v0 * this.normalV;
  }

  /** Whether no segment in the box at `at` can have contact with this one. */
  misses(boxes: Float64Array, at: number): boolean {
    const bottom = boxes[at + LOW_V], top = boxes[at + HIGH_V];
    const left = boxes[at + LOW_U], right = boxes[at + HIGH_U];
    const { near } = this;
    if (bottom - near > this.highV || top + near < this.lowV) return true;
    if (left - near > this.highU || right + near < this.lowU) return true;
    const { turn, slack, normalU, normalV } = this;
    if (boxes[at + SIZE] > this.size) return true;
    const early = boxes[at + LOW_TURN] - turn - slack, late = turn - boxes[at + HIGH_TURN] - slack;
    if (early > this.wide || late > this.wide) return true;
    const reach = early > this.narrow || late > this.narrow ? this.touching : near;
    return bottom - reach > this.highV || top + reach < this.lowV ||
      left - reach > this.highU || right + reach < this.lowU ||
      Math.abs((left + right) * normalU + (bottom + top) * normalV - 2 * this.offset) >
        (right - left) * Math.abs(normalU) + (top - bottom) * normalV + 2 * reach;
  }
}
