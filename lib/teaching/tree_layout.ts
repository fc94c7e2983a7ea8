import type { SearchRecord, TracedCell } from "./record.ts";

/** The fewest places in a row, so that a short row stays together. */
const FEWEST_PLACES = 12;

/**
 * Places the cells measured by a step as a tree, one row for each level, in an order in which no
 * two branches cross. Returns each cell's place along its row, between 0 and 1. Nothing in it
 * depends on later steps, so it gives away nothing of what the search will do.
 */
export function treeLayout<C>(
  { cells, steps }: SearchRecord<C>,
  step: number,
): Map<TracedCell<C>, number> {
  const levels = Map.groupBy(cells.slice(0, steps[step].count), ({ level }) => level);
  const places = new Map<TracedCell<C>, number>();
  const parentsPlace = ({ parent }: TracedCell<C>): number => parent ? places.get(parent)! : 0.5;
  for (const row of levels.values()) {
    row.sort((a, b) => parentsPlace(a) - parentsPlace(b));
    const spacing = 1 / Math.max(row.length, FEWEST_PLACES);
    const width = spacing * row.length;
    // The row hangs under its parents, as far as the walls allow.
    const middle = row.reduce((sum, cell) => sum + parentsPlace(cell), 0) / row.length;
    const left = Math.max(0, Math.min(middle - width / 2, 1 - width));
    row.forEach((cell, at) => places.set(cell, left + (at + 0.5) * spacing));
  }
  return places;
}
