/** Line styles for a reader: for as many of the pairs as the few styles can separate. */
import { ALIKE } from "../../color/eyes.ts";
import {
  type ConflictGraph,
  degree,
  filterPairs,
  joinGraphs,
  pairCount,
} from "../../model/conflict_graph.ts";
import type { DrawingOptions } from "../../model/options/all.ts";
import { seededRandom } from "../../model/random.ts";
import type { Meetings, SeenEdge } from "../../model/scene.ts";
import { fewestClasses } from "../../search/readable/classes.ts";
import { styleName, styleScheme } from "../line_styles.ts";
import type { Painted } from "./colors.ts";

/** Tangles and crossings, if the styles go that far; else the tangles; else those that look alike. */
export function pairsForStyles(
  { tangles, crossings }: Meetings,
  { shades, shadeOf }: Painted,
  options: DrawingOptions,
): ConflictGraph {
  const styles = styleScheme(options.styles).space.members!.length;
  const fits = (graph: ConflictGraph): boolean =>
    fewestClasses(graph, styles, seededRandom(1), styles).count <= styles;
  const unweighted = { ...tangles, weights: undefined };
  const fitting = [joinGraphs(tangles, crossings), unweighted].find(fits);
  return fitting ??
    filterPairs(unweighted, (a, b) => shades.difference(shadeOf[a], shadeOf[b]).worst < ALIKE);
}

/** The name of each edge's style, as it is. */
export function presentStyles(edges: readonly SeenEdge[]): string[] {
  return edges.map(({ dash, width }) => styleName({ style: dash, width }));
}

/** How many pairs have one style. */
export function alikeInStyle(graph: ConflictGraph, styles: readonly string[]): number {
  return pairCount(filterPairs(graph, (a, b) => styles[a] === styles[b]));
}

/** How many different styles the edges that meet another have. */
export function stylesInUse(graph: ConflictGraph, styles: readonly string[]): number {
  return new Set(styles.filter((_, edge) => degree(graph, edge) > 0)).size;
}
