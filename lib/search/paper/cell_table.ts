import { Growable } from "../../model/growable.ts";
import { type Cell, type ColorSpace, resolution } from "../../model/space.ts";

/** Numbers for each view of a cell: centre, middle of its box and half sides, as x, y, z each. */
export const VIEW_STRIDE = 9;

/** A space's tree in typed arrays, down to one resolution. It grows as it is walked. */
export class CellTable {
  readonly cells: Cell[] = [];
  /** `stride` numbers a cell. A space of fewer than three dimensions is padded with zeros. */
  readonly geometry: Growable<Float64Array> = new Growable(Float64Array);
  readonly stride: number;
  /** Each cell's turn in a first-in-first-out walk, as in a heap of eight children a node. */
  readonly turns: Growable<Float64Array> = new Growable(Float64Array);
  /** Two numbers a cell: its first child, and the end of its children. −1 until it is expanded. */
  readonly children: Growable<Int32Array> = new Growable(Int32Array);
  private readonly delta: number;

  constructor(private readonly space: ColorSpace, accuracy: number) {
    this.delta = resolution(space, accuracy);
    this.stride = VIEW_STRIDE * space.root.center.length / space.dimensions;
    this.add(space.root, 0);
  }

  /** Adds the children of a cell. It may replace the `data` of the arrays. */
  expand(index: number): void {
    const first = this.cells.length, turn = this.turns.data[index];
    this.space.split(this.cells[index]).forEach((child, i) => this.add(child, 8 * turn + i + 1));
    this.children.data[2 * index] = first;
    this.children.data[2 * index + 1] = this.cells.length;
  }

  private add(cell: Cell, turn: number): void {
    const { center, low, high } = cell, { dimensions } = this.space, { geometry } = this;
    for (let view = 0; view < center.length; view += dimensions) {
      const end = view + dimensions;
      for (let i = view; i < view + 3; i++) geometry.push(i < end ? center[i] : 0);
      for (let i = view; i < view + 3; i++) geometry.push(i < end ? (high[i] + low[i]) / 2 : 0);
      for (let i = view; i < view + 3; i++) geometry.push(i < end ? (high[i] - low[i]) / 2 : 0);
    }
    const mark = cell.radius < this.delta ? 0 : -1; // a leaf has the empty range 0 to 0
    this.children.push(mark);
    this.children.push(mark);
    this.turns.push(turn);
    this.cells.push(cell);
  }
}
