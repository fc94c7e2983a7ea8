/** Whether a line is straight, as far as its coordinates can tell. */

/**
 * Graphviz writes five significant digits, so from 10,000 on it rounds to whole points, then to
 * tens, and so on. Returns how far that may have bent a line.
 */
export function roundingOf(line: readonly number[]): number {
  let coarsest = 0;
  for (const value of line) {
    if (Math.abs(value) < 1e4) continue;
    const unit = 10 ** (Math.floor(Math.log10(Math.abs(value))) - 4);
    if (value % unit !== 0) return 0; // written more exactly
    coarsest = Math.max(coarsest, unit);
  }
  return Math.SQRT2 * coarsest;
}

/** Whether every point of a line, flat as x and y, is within `slack` of a segment. */
export function liesAlong(
  line: readonly number[],
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  slack: number,
): boolean {
  for (let at = 0; at < line.length; at += 2) {
    if (!(squaredGap(line[at] - x0, line[at + 1] - y0, x1 - x0, y1 - y0) <= slack * slack)) {
      return false;
    }
  }
  return true;
}

/** The squared distance of (x, y) from the segment between the origin and (dx, dy). */
export function squaredGap(x: number, y: number, dx: number, dy: number): number {
  const share = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
  return (x - share * dx) ** 2 + (y - share * dy) ** 2;
}
