/** Finding and painting, for the regions of a map. */
import type { Forms, PlacedRegions } from "../formats/document.ts";
import { hopGraph } from "../maps/hops.ts";
import { findNeighbors } from "../maps/neighbors.ts";
import { type ConflictGraph, graphFromPairs } from "../model/conflict_graph.ts";
import type { Run } from "../model/run.ts";
import { paintRegions } from "../paint/regions.ts";
import type { Colored } from "./stages.ts";

export interface FoundBorders {
  /** The pairs that share a border, as a list and as a graph. */
  neighbors: [number, number][];
  borders: ConflictGraph;
  /** With hop weights: every pair, weighted by the number of borders between the two. */
  hops?: ConflictGraph;
}

export interface ColoredRegions<Own extends Forms> extends Colored<Own> {
  regions: { name: string; color: string }[];
  neighbors: [number, number][];
}

export function find({ atlas }: PlacedRegions, { options, stopwatch }: Run): FoundBorders {
  const neighbors = findNeighbors(atlas.regions, atlas);
  const borders = graphFromPairs(atlas.regions.length, neighbors.flat());
  const hops = (options.weights ?? atlas.weights) === "hops" ? hopGraph(borders) : undefined;
  stopwatch.lap("collisions");
  return { neighbors, borders, hops };
}

export function paint<Own extends Forms>(
  { atlas, withFills }: PlacedRegions<Own>,
  { neighbors, borders, hops }: FoundBorders,
  { options, stopwatch }: Run,
): ColoredRegions<Own> {
  const background = atlas.background ?? options.background;
  const { fills, report } = paintRegions(borders, hops, { ...options, background }, stopwatch);
  return {
    kind: "region",
    forms: withFills(fills, neighbors),
    report,
    conflicts: () => borders,
    regions: atlas.regions.map(({ name }, region) => ({ name, color: fills[region] })),
    neighbors,
  };
}
