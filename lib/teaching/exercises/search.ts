/** The exercises of notebook 3 that stay in the square. */
import { seededRandom } from "../../model/random.ts";
import type { Cell, Point } from "../../model/space.ts";
import { type Bound, type Neighbor, weightedBound } from "../../search/paper/embed_one_node.ts";
import { neighborsAt, SIX_POINTS, SQUARE } from "../example.ts";
import { localMaxima } from "../local_maxima.ts";
import { traceSearch } from "../trace.ts";
import { checker, faultInPoints, notYet, quoted, right } from "./verdict.ts";

const usualCells = (): number => traceSearch(SQUARE, neighborsAt(SIX_POINTS)).cells.length;

/** A function that takes the cell with the highest bound out of a queue. */
export const bestFirst = checker((take: (queue: Cell[], bound: (cell: Cell) => number) => Cell) => {
  const cells = SQUARE.split(SQUARE.root);
  for (const bounds of [[0.3, 0.5, 0.2, 0.4], [0.9, 0.1, 0.2, 0.3], [0.1, 0.3, 0.2, 0.7]]) {
    const queue = [...cells];
    const boundOf = (cell: Cell): number => bounds[cells.indexOf(cell)];
    const taken = take(queue, boundOf);
    if (!cells.includes(taken)) return notYet(`Return one of the cells, not ${quoted(taken)}.`);
    if (boundOf(taken) < Math.max(...bounds)) {
      return notYet(`Of cells with bounds ${bounds.join(", ")}, yours took ${boundOf(taken)}.`);
    }
    if (queue.includes(taken)) return notYet("That is the cell, but it must leave the queue too.");
    if (!cells.every((cell) => cell === taken || queue.includes(cell))) {
      return notYet("That is the cell, but the others must stay in the queue.");
    }
  }
  return right("It takes the most promising cell, and leaves the others waiting.");
});

/** Neighbours that cost the search ten times the cells that the six points do. */
export const hardPoints = checker((points: Point[]) => {
  const fault = faultInPoints(points);
  if (fault) return fault;
  const count = traceSearch(SQUARE, neighborsAt(points)).cells.length;
  const cost = `At ε = 0.01 these cost ${count} cells, against ${usualCells()} for the six points.`;
  if (count > 10 * usualCells()) return right(cost);
  return notYet(`${cost} A peak is pruned only when another is higher.`);
});

/** A bound that is never too low, and is lower than the usual one. */
export const tighterBound = checker((bound: (cell: Cell, neighbors: Neighbor[]) => number) => {
  const random = seededRandom(1);
  let tighter = 0;
  const trials = 200;
  for (let trial = 0; trial < trials; trial++) {
    const neighbors = neighborsAt([1, 2, 3].map(() => SQUARE.random(random)));
    let cell = SQUARE.root;
    while (cell.depth < trial % 4) cell = SQUARE.split(cell)[Math.floor(4 * random())];
    const given = bound(cell, neighbors);
    if (!Number.isFinite(given)) return notYet(`Return a number, and not ${quoted(given)}.`);
    const highest = localMaxima(cell, neighbors)[0].value;
    if (given < highest - 1e-9) {
      return notYet(
        `It breaks its promise. For a cell of radius ${cell.radius.toFixed(3)} it gave ` +
          `${quoted(given)}, but a point of that cell scores ${quoted(highest)}.`,
      );
    }
    if (given < weightedBound(cell, neighbors, 2) - 1e-9) tighter++;
  }
  const tally = `It held on ${trials} random cells, and was below value + radius on ${tighter}.`;
  if (tighter < trials / 2) return notYet(`${tally} A cell is a square, and not a disc.`);
  const own: Bound = (cell, neighbors) => bound(cell, [...neighbors]);
  const { cells } = traceSearch(SQUARE, neighborsAt(SIX_POINTS), { bound: own });
  return right(
    `${tally} On the six points it needs ${cells.length} cells, against ${usualCells()}.`,
  );
});
