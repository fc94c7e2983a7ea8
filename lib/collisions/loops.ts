import type { Drawing } from "../drawing.ts";
import type { Segments } from "./segments.ts";

/**
 * Loops nest, and the ends of the outer ones fan out past any small angle. Yet the eye cannot tell
 * which end of a nest belongs to which, so loops on the same side of a node all collide.
 */
export class Loops {
  private readonly ofNode = new Map<number, number[]>();
  /** For each loop, the direction from its node to its farthest point. */
  private readonly bearings = new Map<number, number>();

  constructor(private readonly drawing: Drawing, { ends, first }: Segments) {
    const { x, y, tails, heads } = drawing;
    tails.forEach((node, edge) => {
      if (node !== heads[edge] || first[edge] === first[edge + 1]) return;
      let farthest = -1;
      for (let at = 4 * first[edge]; at < 4 * first[edge + 1]; at += 2) {
        const dx = ends[at] - x[node], dy = ends[at + 1] - y[node];
        if (Math.hypot(dx, dy) <= farthest) continue;
        farthest = Math.hypot(dx, dy);
        this.bearings.set(edge, Math.atan2(dy, dx));
      }
      (this.ofNode.get(node) ?? this.ofNode.set(node, []).get(node)!).push(edge);
    });
  }

  /** Calls `found` for each loop whose bearing is within 45° of this edge's. */
  forEachNested(edge: number, found: (edge: number) => void): void {
    const bearing = this.bearings.get(edge);
    if (bearing === undefined) return;
    for (const other of this.ofNode.get(this.drawing.tails[edge])!) {
      if (Math.cos(this.bearings.get(other)! - bearing) > Math.SQRT1_2) found(other);
    }
  }
}
