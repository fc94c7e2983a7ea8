/** Tangles at the ends of edges: fans that converge, and arrowheads that overlap. */
import { Growable } from "../../model/growable.ts";
import type { SeenEdge } from "../../model/scene.ts";
import { searchIn, type Strokes } from "./strokes.ts";
import { LOOSE, type Verdicts } from "./verdicts.ts";

/** The ends of two lines converge within this distance. */
const CONVERGE = 10;

export class EndMeetings {
  /** The box of each mark: a point for the end of a line, and a true box for an arrowhead. */
  private readonly boxes: Float64Array;
  private readonly owners: Int32Array;
  /** Edge e has the marks from `first[e]` up to `first[e + 1]`. */
  private readonly first: Int32Array;
  private readonly search: Strokes["search"];

  constructor(edges: readonly SeenEdge[], private readonly verdicts: Verdicts) {
    const boxes = new Growable(Float64Array), owners = new Growable(Int32Array);
    this.first = new Int32Array(edges.length + 1);
    edges.forEach(({ lines, arrowheads }, edge) => {
      function add(x0: number, y0: number, x1 = x0, y1 = y0): void {
        if (!Number.isFinite(x0 + y0 + x1 + y1)) return;
        boxes.push(x0);
        boxes.push(y0);
        boxes.push(x1);
        boxes.push(y1);
        owners.push(edge);
      }
      for (const line of lines) {
        add(line[0], line[1]);
        add(line[line.length - 2], line[line.length - 1]);
      }
      for (const { x0, y0, x1, y1 } of arrowheads) add(x0, y0, x1, y1);
      this.first[edge + 1] = owners.length;
    });
    this.boxes = boxes.view();
    this.owners = owners.view();
    this.search = searchIn(this.boxes);
  }

  /** Adds the verdicts on an edge and each later one. */
  judge(edge: number): void {
    const { boxes, owners, verdicts } = this;
    const isOpen = (mark: number): boolean =>
      owners[mark] > edge && verdicts.worst[owners[mark]] < LOOSE;
    for (let mark = this.first[edge]; mark < this.first[edge + 1]; mark++) {
      const at = 4 * mark;
      const reach = this.isPoint(mark) ? CONVERGE : 0;
      const x0 = boxes[at] - reach, y0 = boxes[at + 1] - reach;
      for (
        const other of this.search(x0, y0, boxes[at + 2] + reach, boxes[at + 3] + reach, isOpen)
      ) {
        if (this.meet(mark, other)) verdicts.add(owners[other], LOOSE);
      }
    }
  }

  private isPoint(mark: number): boolean {
    const { boxes } = this;
    return boxes[4 * mark] === boxes[4 * mark + 2] && boxes[4 * mark + 1] === boxes[4 * mark + 3];
  }

  private meet(a: number, b: number): boolean {
    const { boxes } = this;
    const gapOn = (axis: number): number =>
      Math.max(
        0,
        boxes[4 * a + axis] - boxes[4 * b + 2 + axis],
        boxes[4 * b + axis] - boxes[4 * a + 2 + axis],
      );
    const reach = this.isPoint(a) && this.isPoint(b) ? CONVERGE : 0;
    return gapOn(0) ** 2 + gapOn(1) ** 2 <= reach * reach;
  }
}
