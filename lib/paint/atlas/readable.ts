/** Fills for a reader: a few quiet colours, plainly different, and used about equally often. */
import { hexToLab } from "../../color/convert.ts";
import { differenceOf, readersFor, sightOf } from "../../color/eyes.ts";
import { labelComponents } from "../../model/components.ts";
import type { ConflictGraph } from "../../model/conflict_graph.ts";
import type { ColorOptions } from "../../model/options/all.ts";
import { seededRandom } from "../../model/random.ts";
import type { MapConflicts } from "../../model/region.ts";
import type { Report } from "../../model/report.ts";
import type { Stopwatch } from "../../model/stopwatch.ts";
import { fewestClasses } from "../../search/readable/classes.ts";
import { search } from "../../search/search.ts";
import { spaceOfViews } from "../../spaces/sampled.ts";
import { measure } from "../measure.ts";
import { alikeNeighbors } from "./alike.ts";
import { arrange } from "./arrange.ts";
import { colorSource } from "./palette.ts";

export function readableFills(
  conflicts: MapConflicts,
  options: ColorOptions,
  stopwatch: Stopwatch,
): { fills: string[]; report: Report } {
  const { borders, hops } = conflicts;
  const random = seededRandom(options.seed ?? 1);
  const source = colorSource(options);
  const most = Math.max(1, Math.min(source.most, options.maxColors ?? Infinity, borders.size));
  const wanted = Math.min(most, hops ? borders.size : source.usual);
  const classes = fewestClasses(borders, most, random, wanted);
  // Islands need a second colour, though no border does.
  const palette = source.choose(Math.min(most, Math.max(wanted, classes.count, 2)));
  stopwatch.lap("space");

  const colors = classes.count <= palette.length
    ? classes.classOf
    : fewestAlike(borders, palette, options);
  const sights = palette.map((hex) => sightOf(hex, readersFor(options.vision)));
  const scores = sights.map((one) => sights.map((other) => differenceOf(one, other).score));
  arrange(conflicts, colors, scores, random);
  const fills = Array.from(colors, (color) => palette[color]);
  stopwatch.lap("search");

  const { cdiff, meanCdiff } = measure(borders, fills);
  const { alike, least } = alikeNeighbors(borders, fills, options);
  stopwatch.lap("measure");
  const report: Report = {
    edges: borders.size,
    collisions: borders.neighbors.length / 2,
    components: labelComponents(borders).count,
    cdiff,
    meanCdiff,
    colors: new Set(fills).size,
    clique: classes.clique,
    bestKnown: null,
    alike,
    kept: 0,
    method: "clique",
    space: source.name,
    leastCiede2000: least,
    seconds: stopwatch.seconds(),
  };
  return { fills, report };
}

/** With hardly enough colours, the full search does better than a quick one. */
function fewestAlike(
  borders: ConflictGraph,
  palette: string[],
  { seed }: ColorOptions,
): Int32Array {
  const members = palette.map(hexToLab);
  const { points } = search(borders, spaceOfViews(members, 3, true), { seed });
  const places = new Map(members.map((member, place) => [member.join(), place]));
  return Int32Array.from(points, (point) => point ? places.get(point.join())! : 0);
}
