import { ClarifyError } from "../model/errors.ts";
import { editDot } from "../dot/edit.ts";
import type { DotGraph } from "../dot/graph.ts";
import { findNeighbors } from "../maps/neighbors.ts";
import { readVirtualMap } from "../formats/virtual_map/read.ts";
import type { LayoutOptions } from "../model/options.ts";
import { displayAs } from "../pictures/display.ts";
import { townsPicture } from "../pictures/map/towns.ts";
import { Stopwatch } from "../model/stopwatch.ts";
import {
  checkRegionOptions,
  type MapJob,
  paintRegions,
  type RegionColors,
  type RegionOptions,
} from "../paint/regions.ts";
import { placedDot } from "../graphviz/place.ts";

/** How to colour a virtual map. `weights` defaults to `hops`. */
export interface VirtualMapOptions extends RegionOptions, LayoutOptions {}

/** A coloured virtual map. Its `regions` are the countries. */
export interface VirtualMapResult extends RegionColors {
  /** The graph with its country's colour as `clustercolor` on each node. */
  dot: string;
}

/**
 * Draws a DOT graph as a map, with a country for each value of its nodes' `cluster` or `group`,
 * or for each cluster subgraph. A country may be in fragments,
 * so each gets a colour of its own.
 * @example
 * ```ts
 * import { deepStrictEqual, ok } from "node:assert";
 * const { dot, regions } = await colorVirtualMap(`graph {
 *   a [group=west, pos="0,0"]; b [group=west, pos="0,30"]; c [group=east, pos="40,15"];
 * }`);
 * deepStrictEqual(regions.map(({ name }) => name), ["west", "east"]);
 * ok(dot.includes(`clustercolor="${regions[1].color}"`));
 * ```
 */
export async function colorVirtualMap(
  dot: string,
  options: VirtualMapOptions = {},
): Promise<VirtualMapResult> {
  return (await virtualMapJob(dot, options)).result;
}

/** {@link colorVirtualMap}, with the page for the command line. */
export async function virtualMapJob(
  source: string,
  options: VirtualMapOptions = {},
): Promise<MapJob<VirtualMapResult>> {
  const stopwatch = new Stopwatch();
  checkRegionOptions(options);
  const { text, graphs } = await placedDot(source, options, stopwatch), [graph] = graphs;
  if (graphs.length !== 1) {
    throw new ClarifyError(`a map is made from one graph, and this file has ${graphs.length}`);
  }
  const map = readVirtualMap(graph, options.onWarning);
  const background = options.background ?? await seaOf(graph);
  stopwatch.lap("read");

  const picture = townsPicture(map, options.onWarning);
  const outlines = picture.shapes.map((rings) => ({ name: "", polygons: [rings] }));
  const { result, page } = paintRegions(
    {
      names: map.countries,
      neighbors: findNeighbors(outlines, { rounding: 0 }),
      draw: () => picture,
    },
    { ...options, background, weights: options.weights ?? "hops" },
    stopwatch,
  );
  const dot = editDot(text, [{
    graph,
    nodes: (node) => {
      const place = map.places.get(node);
      return place && { clustercolor: result.regions[place.country].color };
    },
  }]);
  return { result: displayAs({ dot, ...result }, result.svg), page };
}

/** The graph's `bgcolor`, or the first colour of a gradient, unless it lets the page through. */
async function seaOf(graph: DotGraph): Promise<string | undefined> {
  const color = graph.graphAttribute("bgcolor")?.split(/[:;]/)[0];
  if (!color) return undefined;
  const { graphvizColors } = await import("../graphviz/colors.ts");
  const [found] = await graphvizColors([{ color, scheme: graph.graphAttribute("colorscheme") }]);
  return found && found.opacity > 0.5 ? found.hex : undefined;
}
