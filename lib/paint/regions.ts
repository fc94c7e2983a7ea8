/** From the borders of a map to a fill for each of its regions. */
import { mergeShades } from "../maps/merge_shades.ts";
import { scatter } from "../maps/scatter.ts";
import { type ConflictGraph, filterPairs } from "../model/conflict_graph.ts";
import type { ColorOptions } from "../model/options/all.ts";
import { seededRandom } from "../model/random.ts";
import type { Report } from "../model/report.ts";
import { distance } from "../model/space.ts";
import type { Stopwatch } from "../model/stopwatch.ts";
import { measureIn } from "./measure.ts";
import { paint } from "./paint.ts";
import { colorScheme } from "./scheme.ts";

/** A map keeps this share of its least difference when it gives up a shade. */
const ALMOST = 0.99;

/** Separates the regions that share a border or, given `hops`, all the regions. */
export function paintRegions(
  borders: ConflictGraph,
  hops: ConflictGraph | undefined,
  options: ColorOptions,
  stopwatch: Stopwatch,
): { fills: string[]; report: Report } {
  const graph = hops ?? borders;
  const scheme = colorScheme(options, true);
  const found = paint(graph, options, { scheme, stopwatch });
  let fills = found.colors;
  if (hops && found.report.alike > 0) {
    fills = scatter(hops, fills, seededRandom(options.seed ?? 1));
  } else if (!hops && found.report.cdiff && options.method !== "paper") {
    const points = new Map([...new Set(fills)].map((color) => [color, scheme.point(color)]));
    const apart = (a: string, b: string): number =>
      distance(points.get(a)!, points.get(b)!, scheme.space.dimensions);
    fills = mergeShades(borders, fills, apart, ALMOST * found.report.cdiff);
  }
  stopwatch.lap("search");
  const report: Report = {
    ...found.report,
    ...measureIn(scheme, graph, fills),
    colors: new Set(fills).size,
    seconds: stopwatch.seconds(),
  };

  const touching = filterPairs(borders, (a, b) => fills[a] === fills[b]).neighbors.length / 2;
  if (hops && touching > 0) {
    const pairs = touching === 1 ? "1 pair that shares" : `${touching} pairs that share`;
    options.onWarning?.(`${pairs} a border got one colour: allow more colours`);
  }
  return { fills, report };
}
