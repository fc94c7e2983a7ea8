/** What real and virtual maps have in common: from borders to colours, pictures and a page. */
import { checkOptions, firstGiven } from "../options/check.ts";
import { ClarifyError } from "../model/errors.ts";
import { hopGraph } from "../maps/hops.ts";
import { mergeShades } from "../maps/merge_shades.ts";
import { scatter } from "../maps/scatter.ts";
import type { ColorOptions, DrawingOptions } from "../model/options.ts";
import { backdropOf } from "../color/backdrop.ts";
import { measureIn } from "./measure.ts";
import { paint } from "./paint.ts";
import { colorScheme } from "./scheme.ts";
import { type MapPicture, mapSvg } from "../pictures/map/svg.ts";
import { viewerPage } from "../pictures/page/page.ts";
import { seededRandom } from "../model/random.ts";
import type { Report } from "../model/report.ts";
import { graphFromPairs } from "../model/conflict_graph.ts";
import { distance } from "../model/space.ts";
import type { Stopwatch } from "../model/stopwatch.ts";

/** How to colour the regions of any map. */
export interface RegionOptions extends ColorOptions {
  /**
   * `neighbors` separates only the regions that share a border. `hops` gives each region its own
   * colour, and lets two be more alike the more borders lie between them.
   */
  weights?: "neighbors" | "hops";
}

/** The colours of a map. */
export interface RegionColors {
  regions: { name: string; color: string }[];
  /** The pairs that share a border, as places in `regions`. */
  neighbors: [number, number][];
  report: Report;
  /** A picture of the coloured map. */
  svg(): string;
}

/** A result, and the page that the command line can write for it. */
export interface MapJob<Result> {
  result: Result;
  /** A self-contained HTML page that shows the map before and after. */
  page(title: string): string;
}

const FOR_EDGES = [
  "angle",
  "parallelAngle",
  "shareEndpoint",
  "gap",
  "styles",
  "recolor",
  "by",
] as const;

/** A map keeps this share of its least difference when it gives up a shade. */
const ALMOST = 0.99;

const BLANK_LAND = "#e4e1d8";

/** Refuses bad values, and the options that mean nothing for a map. */
export function checkRegionOptions(options: RegionOptions & DrawingOptions): void {
  checkOptions(options);
  const idle = (options.vary ?? "color") !== "color" ? "vary" : firstGiven(options, FOR_EDGES);
  if (idle) throw new ClarifyError(`${idle} is about edges, and a map has only its regions filled`);
}

/** Colours named regions. `draw` is called only when a picture is wanted, and then once. */
export function paintRegions(
  map: { names: string[]; neighbors: [number, number][]; draw(): MapPicture },
  options: RegionOptions,
  stopwatch: Stopwatch,
): MapJob<RegionColors> {
  const { names, neighbors } = map, borders = graphFromPairs(names.length, neighbors.flat());
  const graph = options.weights === "hops" ? hopGraph(borders) : borders;
  stopwatch.lap("collisions");

  const scheme = colorScheme(options, true);
  const found = paint(graph, options, { scheme, stopwatch }), { dimensions } = scheme.space;
  let { colors } = found;
  if (graph !== borders && found.report.alike > 0) {
    colors = scatter(graph, colors, seededRandom(options.seed ?? 1));
  } else if (graph === borders && found.report.cdiff && options.method !== "paper") {
    const points = new Map([...new Set(colors)].map((color) => [color, scheme.point(color)]));
    const apart = (a: string, b: string): number =>
      distance(points.get(a)!, points.get(b)!, dimensions);
    colors = mergeShades(borders, colors, apart, ALMOST * found.report.cdiff);
  }
  stopwatch.lap("search");
  const report: Report = {
    ...found.report,
    ...measureIn(scheme, graph, colors),
    colors: new Set(colors).size,
    seconds: stopwatch.seconds(),
  };

  const touching = neighbors.filter(([a, b]) => colors[a] === colors[b]).length;
  if (graph !== borders && touching > 0) {
    const pairs = touching === 1 ? "1 pair that shares" : `${touching} pairs that share`;
    options.onWarning?.(`${pairs} a border got one colour: allow more colours`);
  }

  // A contrast is promised against the backdrop, so the sea must then be no other colour.
  const isFree = options.background === undefined && options.minContrast === undefined;
  const sea = isFree ? undefined : backdropOf(options).background;
  let picture: MapPicture | undefined;
  const svgWith = (fills: string[]): string => mapSvg(picture ??= map.draw(), fills, sea);
  return {
    result: {
      regions: names.map((name, region) => ({ name, color: colors[region] })),
      neighbors,
      report,
      svg: () => svgWith(colors),
    },
    page: (title) =>
      viewerPage({
        title,
        before: svgWith(names.map(() => BLANK_LAND)),
        after: svgWith(colors),
        labels: names,
        conflicts: borders,
        kind: "region",
      }),
  };
}
